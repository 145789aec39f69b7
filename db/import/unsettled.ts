import { BadInput } from '../../core/bad-input.ts';
import { DATE_ORDERS, TIME_FORMS, type ImportChoice } from '../../core/protocol/import.ts';

const FLAGS: Record<ImportChoice, string> = {
  date: 'Choose one with --date YYYY-MM-DD.',
  symbol: 'Choose one with --symbol.',
  columns: 'Name the columns in order with --columns, as in --columns time,price,size,skip.',
  dateOrder: `Say which with --date-order ${DATE_ORDERS.join('|')}, or give the day with --date YYYY-MM-DD.`,
  decimal: 'Say which is the decimal mark with --decimal point|comma.',
  time: `Say how times are written with --time ${TIME_FORMS.join('|')}.`,
};

/** Input that can be used once the user makes a choice: with a flag on the command line, or a control on the screen. */
export class Unsettled extends BadInput {
  readonly question: string;
  readonly choice: ImportChoice;

  constructor(question: string, choice: ImportChoice) {
    super(`${question} ${FLAGS[choice]}`);
    this.question = question;
    this.choice = choice;
  }
}

export function place(file: string, line: number): string {
  return `${file}, line ${line}`;
}

/** A file's own text, made short and safe to print on a terminal. */
export function quoted(text: string): string {
  return `"${(text.length > 40 ? `${text.slice(0, 40)}…` : text).replace(/\p{Cc}/gu, ' ')}"`;
}

/** `a, b, c, d, … z (26 in all)` */
export function listed(items: string[]): string {
  return items.length <= 6
    ? items.join(', ')
    : `${items.slice(0, 4).join(', ')}, … ${items.at(-1)} (${items.length} in all)`;
}
