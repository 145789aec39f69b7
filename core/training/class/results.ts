// A class's days as tables: one for each day that was set, and one of every trainee across them.
import type { Grade } from '../../analysis/grade/types.ts';
import { counting, type DayMarks, type HandedIn } from './handed-in.ts';
import { sittingRemarks } from './sitting.ts';
import { meanGrade } from './spread.ts';
import { talkAbout, type Talk } from './talk.ts';

export const USED_HELP = 'Used the clerk or the answers';

/** One file. */
export interface ClassResult {
  id: string;
  file: string;
  trainee: string | null;
  /** Null when the file could not be graded. */
  title: string | null;
  marks: DayMarks | null;
  model: DayMarks | null;
  help: string | null;
  /** Whether it is in the class's mean. */
  counts: boolean;
  /** An exam has none until it is over. */
  hasDebrief: boolean;
  remarks: string[];
}

/** The files of one world. */
export interface ClassDay {
  paper: string;
  title: string;
  results: ClassResult[];
  /** Null until someone has finished it. */
  model: DayMarks | null;
  talk: Talk;
}

export interface TraineeResult {
  trainee: string;
  /** One for each of the class's days. */
  days: ((Pick<ClassResult, 'id' | 'counts'> & { total: number }) | null)[];
  /** The mean of the days finished. */
  grade: Grade | null;
  finished: number;
  /** Each kind of help that was used on them. */
  help: string[];
}

export interface ClassView {
  /** In the order in which each was first handed in. */
  days: ClassDay[];
  trainees: TraineeResult[];
  /** Over all the days. */
  talk: Talk;
  refused: ClassResult[];
}

/** By trainee, with whatever makes a row unlike the others said beside it. */
export function classResults(files: readonly HandedIn[]): ClassResult[] {
  const graded = files.filter((each) => 'day' in each);
  const counted = new Set(counting(graded));
  const papers = Map.groupBy(graded, ({ day }) => day.paper);
  const [usual] = [...papers].sort(([, a], [, b]) => b.length - a.length);
  const rows = files.map((each): ClassResult => {
    const { id, file } = each;
    if ('trouble' in each) {
      const none = { trainee: null, title: null, marks: null, model: null, help: null };
      return { id, file, ...none, counts: false, hasDebrief: false, remarks: [each.trouble] };
    }
    const { info, marks, model, help, wasHelped, isModels, paper, journal } = each.day;
    const others = papers.get(paper)!.filter((other) => other !== each);
    const twin = marks && others.find(({ day }) => day.journal === journal);
    const remarks = [
      !model && (marks ? 'Unfinished' : 'Not started'),
      !info.exam && 'Not an exam',
      info.branch && 'Taken over from a replay',
      ...sittingRemarks(info),
      wasHelped && (isModels ? 'Traded by the model' : USED_HELP),
      others.length === 0 && paper !== usual![0] && 'A different day from the rest',
      twin && `Identical to ${twin.file}`,
    ].filter((remark) => typeof remark === 'string');
    const { trainee = null, title } = info;
    const hasDebrief = (info.exam ? model : marks) !== null;
    return {
      id,
      file,
      trainee,
      title,
      marks,
      model,
      help: marks && help,
      counts: counted.has(each),
      hasDebrief,
      remarks,
    };
  });
  return rows.sort(
    (a, b) => Number(!a.trainee) - Number(!b.trainee) || (a.trainee ?? '').localeCompare(b.trainee ?? ''),
  );
}

export function classView(files: readonly HandedIn[]): ClassView {
  const results = classResults(files);
  const graded = files.filter((each) => 'day' in each);
  const days = [...Map.groupBy(graded, ({ day }) => day.paper)].map(([paper, own]): ClassDay => {
    const ids = new Set(own.map(({ id }) => id));
    // A trainee may have renamed a copy.
    const titles = Map.groupBy(own, ({ day: { info } }) => (info.branch ?? info).title);
    const [title] = [...titles].reduce((a, b) => (b[1].length > a[1].length ? b : a));
    const model = own.find(({ day }) => day.model)?.day.model ?? null;
    return { paper, title, model, results: results.filter(({ id }) => ids.has(id)), talk: talkAbout(counting(own)) };
  });
  const refused = results.filter(({ title }) => title === null);
  return { days, trainees: traineesOf(days), talk: talkAbout(counting(graded)), refused };
}

/** Of several goes at one day, the first finished one that was handed in is taken. */
function traineesOf(days: readonly ClassDay[]): TraineeResult[] {
  const named = days.flatMap(({ results }, index) =>
    results.flatMap((result) => (result.trainee && result.marks ? { ...result, marks: result.marks, index } : [])),
  );
  const byName = Map.groupBy(named, ({ trainee }) => trainee!.normalize().trim().replace(/\s+/g, ' ').toLowerCase());
  const trainees = [...byName.values()].map((all): TraineeResult => {
    const taken = days.map((_day, index) => {
      const goes = all.filter((result) => result.index === index);
      return goes.find(({ model }) => model) ?? goes[0];
    });
    const finished = taken.flatMap((result) => (result?.model ? result : []));
    return {
      trainee: all[0]!.trainee!,
      days: taken.map((result) =>
        result ? { id: result.id, counts: result.model !== null, total: result.marks.grade.total } : null,
      ),
      grade: meanGrade(finished.map(({ marks }) => marks.grade)),
      finished: finished.length,
      help: [...new Set(finished.map(({ help }) => help!))],
    };
  });
  return trainees.sort((a, b) => a.trainee.localeCompare(b.trainee));
}
