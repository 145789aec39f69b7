import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { BOOK, imported, lines, MESSAGES, QUOTES, TRADES } from './support.ts';

const HEADER = ['Date', 'Time', 'Price', 'Size'];
const ROWS = [
  ['2000-03-14', '09:30:05', '1020.5', '1200'],
  ['2000-03-14', '09:30:05', '1020.125', '300'],
  ['2000-03-14', '11:02:47', '1020.25', '25000'],
  ['2000-03-14', '13:45:00', '1019.875', '100'],
];

function table(separator: string, columns: Record<number, string | string[]> = {}, header = HEADER) {
  const cell = (text: string, column: number, row: number) => {
    const spelled = columns[column] ?? text;
    return typeof spelled === 'string' ? spelled : spelled[row]!;
  };
  const rows = ROWS.map((cells, row) => cells.map((text, column) => cell(text, column, row)));
  return lines(...[header, ...rows].map((cells) => cells.join(separator)));
}

const CLEAN = table(',');
const dates = (date: string) => table(';', { 0: date });
const times = (...spelled: string[]) => table(';', { 1: [spelled[0]!, ...spelled] });
const stamps = (...spelled: string[]) =>
  lines('timestamp;price;size', ...ROWS.map((row, at) => [spelled[Math.max(0, at - 1)], ...row.slice(2)].join(';')));
const eachLine = (text: string, change: (line: string) => string) => lines(...text.trimEnd().split('\n').map(change));

test('the clean table is read as written', async () => {
  expect(await imported(CLEAN)).toMatchObject({
    date: '2000-03-14',
    increment: 125_000,
    rows: 4,
    used: 4,
    recorded: { trades: 4, volume: 26_600, vwap: '1020.258459', close: '1019.875' },
    tape: [
      { at: 34_205_000, price: 1_020_500_000, qty: 1200 },
      { at: 34_205_000, price: 1_020_125_000, qty: 300 },
      { at: 39_767_000, price: 1_020_250_000, qty: 25_000 },
      { at: 49_500_000, price: 1_019_875_000, qty: 100 },
    ],
  });
});

test.each(
  Object.entries({
    tabs: table('\t'),
    bars: table('|'),
    spaces: table('   '),
    'spaces, with spaces in the names': table('  ', {}, ['Trade Date', 'Trade Time', 'Trade Price', 'Size']),
    'spaces, with one name for date and time': table(' ', {}, ['timestamp', 'price', 'size']),
    'spaces, fractions and AM': table(' ', {
      1: ['9:30:05 AM', '9:30:05 AM', '11:02:47 AM', '1:45:00 PM'],
      2: ['1020 1/2', '1020 1/8', '1020 1/4', '1019 7/8'],
    }),
    "R's row numbers": lines('"date" "time" "price" "size"', ...ROWS.map((row, at) => `"${at + 1}" ${row.join(' ')}`)),
    'a header that is a comment': `# ${table(' ')}`,
    'no header': CLEAN.slice(CLEAN.indexOf('\n') + 1),
    'names that we do not know': table(',', {}, ['Päivä', 'Aika', 'Hinta', 'Määrä']),
    'other names and cases': table(',', {}, ['TRADE_DATE', ' time ', 'Price ($)', 'Shares']),
    'columns reversed': eachLine(CLEAN, (line) => line.split(',').reverse().join()),
    'newest first': lines(HEADER.join(), ...ROWS.toReversed().map((row) => row.join())),
    'a title, units, empty rows and a total': `Trades, "all" 4 of 14 March\n\n${CLEAN.replace('\n', '\n,,$,shares\n')},,,\n\nTotal,,,26600\n`,
    'the header again': CLEAN.replace('\n2000-03-14,11', `\n${HEADER.join()}\n2000-03-14,11`),
    'a note of two lines': CLEAN.replace('Size', 'Size,Note').replace('1200', '1200,"one,\n""two"""'),
    'a Windows code page': iconv.encode(
      `Société\n${table(';', { 2: ['1020½', '1020 1/8', '1020¼', '1019-7/8'] })}`,
      'cp1252',
    ),
    'decimal commas': table(';', { 2: ['1020,5', '1020,125', '1020,25', '1019,875'] }),
    'thousands points': table(';', {
      2: ['1.020,500', '1.020,125', '1.020,250', '1.019,875'],
      3: ['1.200', '300', '25.000', '100'],
    }),
    'thousands commas and dollar signs': table(',', {
      2: ['"$1,020.50"', '"$1,020.125"', '" $ 1,020.25 "', '"$1,019.875"'],
      3: ['"1,200"', '300', '"25,000"', '100'],
    }),
    'thousands spaces': table(';', {
      2: ['1\u00a0020,5', '1\u202f020,125', '1 020,25', '1 019,875'],
      3: ['1\u00a0200', '300', '25 000', '100'],
    }),
    'exponents and binary noise': table(',', {
      2: ['1.0205E+03', '1020.1250000001', '1020.2499999999', '1019.875'],
      3: ['1.2e3', '300.0', '2.5E+04', '100'],
    }),
    'year, month, day, hour, minute, second': eachLine(
      table(',', {}, ['year,month,day', 'hour,min,sec', 'price', 'size']),
      (line) => line.replace(/[-:]/g, ','),
    ),
    ...Object.fromEntries(
      ['20000314', '000314', '3/14/2000', '14/03/00', '14.03.2000', '2000/03/14', '14MAR2000', '14-Mar-00', '03142000']
        .concat('March 14, 2000', 'Tuesday, 14th March 2000', '36599', '2000-03-14 00:00:00', '20,000,314')
        .map((date) => [`the date ${date}`, dates(date)]),
    ),
    'a 12-hour clock': times('9:30:05 a.m.', '11:02:47 AM', '1:45 PM'),
    nanoseconds: times('9:30:05.000000001', '11:02:47.000000000', '13:45:00,000'),
    'a dotted clock': times('09.30.05', '11.02.47', '13.45.00'),
    'seconds after midnight': times('34205', '39767', '49500'),
    'milliseconds after midnight': times('34205000', '39767000', '49500000'),
    hhmmss: times('93005', '110247', '134500'),
    "Daily TAQ's own times": times('093005000000000', '110247000000000', '134500000000000'),
    'fractions of a day': times('0.395891204', '0.460266204', '0.572916667'),
    'spreadsheet stamps': stamps('36599.395891204', '36599.460266204', '36599.572916667'),
    'ISO stamps': stamps('2000-03-14T09:30:05', '2000-03-14 11:02:47.000', '2000-03-14T13:45:00-05:00'),
    'stamps in UTC': stamps('2000-03-14T14:30:05Z', '2000-03-14T16:02:47Z', '2000-03-14 18:45:00+00:00'),
    'a heading that says UTC': times('14:30:05', '16:02:47', '18:45:00').replace('Time', 'Time (UTC)'),
    'SAS stamps': stamps('14MAR2000:09:30:05', '14MAR2000:11:02:47', '14MAR2000:13:45:00'),
    'American stamps': stamps('3/14/2000 9:30:05 AM', '3/14/2000 11:02:47 AM', '3/14/2000 1:45 PM'),
    'Unix times': stamps('953044205', '953049767', '953059500'),
    'date and seconds joined': stamps('00031434205', '00031439767', '00031449500'),
  }),
)('%s: the same day', async (_, content) => {
  expect(await imported(content)).toEqual(await imported(CLEAN));
});

describe.each([
  ['a table', [CLEAN]],
  ['TAQ', [TRADES, QUOTES]],
  ['LOBSTER', [MESSAGES, BOOK]],
])('%s', (_, files) => {
  test.each(
    Object.entries({
      'a byte-order mark': (text: string) => `\ufeff${text}`,
      'Unicode text from Excel': (text: string) =>
        iconv.encode(text.replaceAll(',', '\t'), 'utf-16le', { addBOM: true }),
      'UTF-16 with no mark': (text: string) => iconv.encode(text, 'utf-16be'),
      CRLF: (text: string) => text.replaceAll('\n', '\r\n'),
      'CR and no last line end': (text: string) => text.trimEnd().replaceAll('\n', '\r'),
      gzip: (text: string) => gzipSync(text),
      'a title and empty rows': (text: string) => `Exported on 2003-01-02\n\n${text.replaceAll('\n', '\n\n')}`,
      'lower case': (text: string) => text.toLowerCase(),
      'every cell in quotes': (text: string) => eachLine(text, (line) => `"${line.replaceAll(',', '", "')}"`),
      'a separator at each end of line': (text: string) => text.replaceAll('\n', ',\n'),
      'semicolons and decimal commas': (text: string) => `sep=;\n${text.replaceAll(',', ';').replaceAll('.', ',')}`,
    }),
  )('%s: the same day, in either order', async (_form, save) => {
    expect(await imported(files.map((file) => save(file)).reverse())).toEqual(await imported(files));
  });
});

test("Daily TAQ's columns give the same day as the classic ones", async () => {
  const daily = (text: string, header: string) => text.replace(/.*/, header).replaceAll('ACME,', 'ACME,,');
  const files = [
    daily(TRADES, 'DATE,TIME_M,SYM_ROOT,SYM_SUFFIX,EX,PRICE,SIZE,TR_SCOND,TR_CORR').replace(/,(\d)$/gm, ',0$1'),
    daily(QUOTES, 'DATE,TIME_M,SYM_ROOT,SYM_SUFFIX,EX,BID,BIDSIZ,ASK,ASKSIZ,QU_COND')
      .replace(/,12$/gm, ',R')
      .replace(/,7$/gm, ',N'),
  ];
  expect(await imported(files)).toEqual(await imported([TRADES, QUOTES]));
});

test('LOBSTER with a header, rounded empty levels or a column of participants is the same day', async () => {
  const clean = await imported(MESSAGES);
  const reversed = eachLine(`Time,Type,Order ID,Size,Price,Direction\n${MESSAGES}`, (line) =>
    line.split(',').reverse().join(),
  );
  const rounded = BOOK.replaceAll('9999999999', '1E+10');
  expect(await imported([MESSAGES, rounded])).toEqual(await imported([MESSAGES, BOOK]));
  expect(await imported(reversed)).toEqual(clean);
  expect(await imported(MESSAGES.replaceAll('\n', ',null\n'))).toEqual(clean);
});

test("Daily TAQ in the NYSE's own layout is read, and dated by the user", async () => {
  const trades = lines(
    'Time|Exchange|Symbol|Sale Condition|Trade Volume|Trade Price|Trade Stop Stock Indicator|Trade Correction Indicator',
    '093004123456789|N|ACME B| O  |1200|20.1|N|00',
    '093020000000001|P|ACME B|@F I|50|20.12|N|00',
    '093021000000001|P|ACME B|@   |500|25.12|N|08',
    'END|20180102|3|||||',
  );
  const quotes = lines(
    'Time|Exchange|Symbol|Bid_Price|Bid_Size|Offer_Price|Offer_Size|Quote_Condition|Quote_Cancel_Correction',
    '093005000000000|N|ACME B|20.09|3|20.12|8|R|',
  );
  expect(await imported([quotes, trades], { date: '2018-01-02' })).toMatchObject({
    symbol: 'ACME.B',
    date: '2018-01-02',
    rows: 4,
    skipped: { correction: 1 },
    tape: [
      { at: 34_204_123, price: 20_100_000, qty: 1200 },
      { at: 34_220_000, price: 20_120_000, qty: 50 },
    ],
  });
});
