import "./worksheet/any-convention";
import "./worksheet/effective-rates";
import "./worksheet/loans";
import "./worksheet/rates";
import "./worksheet/read";
import "./worksheet/simple-interest";
import "./worksheet/working";
import { askWorkbook } from "./workbook-context";

askWorkbook();
