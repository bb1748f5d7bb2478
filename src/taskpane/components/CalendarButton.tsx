import { Button, Popover, PopoverSurface, PopoverTrigger } from "@fluentui/react-components";
import { lazy, type ReactElement, Suspense, useEffect, useRef, useState } from "react";
import { type Day, toIso } from "../../core/dates/civil";
import { useEnvironment } from "../setting/environment";

const DayPicker = lazy(() => import(/* webpackChunkName: "calendar" */ "./DayPicker"));

const ICON = (
  <svg width="16" height="16" viewBox="0 0 16 16" fill="none" stroke="currentColor" aria-hidden>
    <rect x="2.5" y="3.5" width="11" height="10" rx="1.5" />
    <path d="M2.5 6.5h11M5.5 2v3M10.5 2v3" />
  </svg>
);

/** Once the calendar has loaded, the keyboard is on its chosen day. */
function FocusOnDay(): ReactElement {
  const marker = useRef<HTMLSpanElement>(null);
  useEffect(
    () => marker.current?.parentElement?.querySelector<HTMLElement>('td[tabindex="0"]')?.focus({ preventScroll: true }),
    [],
  );
  return <span ref={marker} hidden />;
}

/** The browser's own picker cannot be opened from a button inside Excel on the web's frame. */
export function CalendarButton({
  day,
  onPick,
}: {
  day: Day | undefined;
  onPick: (text: string) => void;
}): ReactElement {
  const { locale } = useEnvironment();
  const [open, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const close = (): void => {
    setOpen(false);
    button.current?.focus();
  };
  const pick = (picked: Day): void => {
    onPick(toIso(picked));
    close();
  };
  return (
    <Popover
      open={open}
      onOpenChange={(_, data) => setOpen(data.open)}
      positioning={{ position: "below", align: "end", overflowBoundaryPadding: 4 }}
      inline
      size="small"
    >
      <PopoverTrigger disableButtonEnhancement>
        <Button ref={button} appearance="transparent" size="small" icon={ICON} aria-label="Calendar" />
      </PopoverTrigger>
      <PopoverSurface aria-label="Calendar" className="calendar">
        <Suspense>
          <DayPicker day={day} startsOnMonday={locale.context.dayFirst !== false} onPick={pick} onDismiss={close} />
          <FocusOnDay />
        </Suspense>
      </PopoverSurface>
    </Popover>
  );
}
