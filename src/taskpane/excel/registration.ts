/** office.js registers the functions in two round trips to Excel, and raises no event after them. */
export async function untilRegistered(): Promise<void> {
  await Excel.run(async (context) => {
    for (let trip = 0; trip < 2; trip++) {
      context.workbook.application.load("calculationMode");
      await context.sync();
    }
  });
}
