// The wire, the operations, and the cost at the user's own prices.

import { schemaAt, unitIn } from "../api/catalogue.js";
import { card, element } from "../page/dom.js";
import { range, readable, spelt } from "../page/words.js";
import { furtherFindings, remarks } from "../results/findings.js";
import { figureColumn, table } from "../results/table.js";
import { callTo } from "./fetched.js";

const COSTS = { each: "Each", total: "Total", wire: "Wire", setup: "Set-up", pieces: "By the piece", margin: "Margin" };

export const QUOTE = { operation: "quote", call: callTo("quote", "QuoteRequest"), contentOf };

function contentOf(quote, { sheet, system, answer }, workspace) {
  const request = sheet.request(system, "QuoteRequest");
  const drivers = quote.cost_drivers.map(({ message }) => readable(message));
  return [
    card("Cost", costs(quote, system, request.prices?.decimals ?? 2)),
    furtherFindings(quote, answer, workspace),
    card("Operations", remarks(quote.operations.map((each) => operation(each, system)))),
    drivers.length > 0 && card("What makes it dearer", remarks(drivers)),
  ];
}

/** Money is shown in full, as the service rounded it. */
export const money = (amount, decimals = 2) =>
  amount
    .toLocaleString("en-US", { minimumFractionDigits: decimals, maximumFractionDigits: 12 })
    .replaceAll(",", "\u202f");

function costs({ quantities, currency }, system, decimals) {
  const isPriced = quantities.some(({ cost }) => cost);
  const costColumn = ([name, title]) => ({
    title,
    unit: currency,
    isNumber: true,
    cell: ({ cost }) => money(cost[name], decimals),
  });
  const columns = [
    { title: "Quantity", isNumber: true, cell: ({ quantity }) => money(quantity, 0) },
    ...(isPriced ? Object.entries(COSTS).map(costColumn) : []),
    figureColumn("", "QuantityBreak", "wire_mass_to_buy", system),
  ];
  return [
    !isPriced && remarks(["Coilwright knows no prices. Give yours above to see the cost."]),
    quantities.length > 0 && element("div.scroller", {}, table(columns, quantities)),
  ];
}

function operation({ name, reason, temperature, minutes }, system) {
  const heat = temperature && `${range(temperature)} ${unitIn(schemaAt("", "Operation", "temperature"), system)}`;
  const title = [spelt(name), heat, minutes && `${range(minutes)} min`].filter(Boolean).join(", ");
  return [element("b", {}, `${title}. `), readable(reason)];
}
