import type { ChartConfiguration } from "chart.js";
import { type ReactElement, useMemo } from "react";
import type { Loan } from "../../../core/loans/loan";
import type { ScheduleRow } from "../../../core/loans/schedule";
import { useEnvironment } from "../../setting/environment";
import { ChartCanvas } from "../../components/ChartCanvas";

export function BalanceChart({ loan, rows }: { loan: Loan; rows: readonly ScheduleRow[] }): ReactElement {
  const { locale, theme } = useEnvironment();
  const end = rows.at(-1)!.date;
  const config = useMemo((): ChartConfiguration => {
    const points = [
      { x: loan.start, y: loan.principal },
      ...rows.map(({ date, balance }) => ({ x: date, y: balance })),
    ];
    const ticks = { color: theme.colorNeutralForeground3, font: { size: 11, family: theme.fontFamilyBase } };
    const line = { borderColor: theme.colorBrandForeground1, backgroundColor: `${theme.colorBrandForeground1}33` };
    return {
      type: "line",
      data: { datasets: [{ data: points, ...line, borderWidth: 2, pointRadius: 0, fill: true, stepped: true }] },
      options: {
        events: [],
        scales: {
          x: {
            type: "linear",
            min: loan.start,
            max: end,
            grid: { display: false },
            afterBuildTicks: (axis) => (axis.ticks = [loan.start, end].map((value) => ({ value }))),
            ticks: { ...ticks, align: "inner", maxRotation: 0, callback: (day) => locale.date(Number(day)) },
          },
          y: {
            beginAtZero: true,
            grid: { color: theme.colorNeutralStroke2 },
            ticks: { ...ticks, maxTicksLimit: 5, callback: (amount) => locale.number(Number(amount), 2) },
          },
        },
      },
    };
  }, [loan, rows, end, locale, theme]);
  const middle = rows[(rows.length - 1) >> 1]!;
  const description =
    `The balance starts at ${locale.money(loan.principal)}, is ${locale.money(middle.balance)} ` +
    `on ${locale.date(middle.date)}, and is cleared on ${locale.date(end)}.`;
  return (
    <figure>
      <figcaption className="quiet">Balance</figcaption>
      <ChartCanvas config={config} description={description} height={150} />
    </figure>
  );
}
