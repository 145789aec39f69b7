import { BadInput } from '../../core/bad-input.ts';
import type { LESSON_REQUESTS, TRAINING_REQUESTS, TrainingView } from '../../core/protocol/training.ts';
import { classResults, classRows, type HandedIn } from '../../core/training/class-results.ts';
import { mistakesIn, progressOf, suggestionsFor } from '../../core/training/progress.ts';
import { sourceFromDay, sourceFromPlan } from '../../db/day/make.ts';
import { csvOf } from '../../db/export/csv.ts';
import { countDays } from '../../db/training/count-days.ts';
import { Course } from '../../db/training/course.ts';
import { examFile, grading } from '../../db/training/exams.ts';
import { drillFromMoment } from '../../db/training/moment-drill.ts';
import { ProgressFile } from '../../db/training/progress-file.ts';
import { DRILLS_DIR } from '../paths.ts';
import { lessonsService } from './lessons.ts';
import { inSlices, type HostContext, type Service } from './service.ts';
import type { Upload } from './uploads.ts';

export function trainingService(context: HostContext): Service<typeof TRAINING_REQUESTS & typeof LESSON_REQUESTS> {
  const { dataDir, library, uploads } = context;
  const course = new Course(DRILLS_DIR, dataDir);
  const progress = new ProgressFile(dataDir);
  let handedIn: HandedIn[] = [];

  async function record(trainee: string): Promise<TrainingView> {
    const fresh = (await inSlices(course.listing())).map((drill) => ({ ...drill, best: null }));
    try {
      await inSlices(countDays(library, progress));
      const [attempts, best] = [progress.attempts(trainee), progress.bestGoes(trainee)];
      const drills = fresh.map((drill) => ({ ...drill, best: best.get(drill.id) ?? null }));
      const skills = progressOf(attempts);
      const suggestions = suggestionsFor(skills, drills);
      return {
        drills,
        skills,
        suggestions,
        mistakes: mistakesIn(attempts),
        trainees: progress.trainees(),
        trouble: null,
      };
    } catch (error) {
      if (!(error instanceof BadInput)) throw error;
      const suggestions = suggestionsFor([], fresh);
      return { drills: fresh, skills: [], suggestions, mistakes: [], trainees: [], trouble: error.message };
    }
  }

  async function fromUpload<T>(id: string, work: (file: Upload) => T | Promise<T>): Promise<T> {
    try {
      return await work(uploads.get(id));
    } finally {
      uploads.drop(id);
    }
  }

  return {
    handlers: {
      ...lessonsService(context, course, progress).handlers,
      'training.record': ({ trainee }) => record(trainee),
      'training.afresh': () => progress.setAside(),
      'training.load': ({ upload }) => fromUpload(upload, ({ path, name }) => course.load(path, name)),
      'training.remove': ({ drill }) => course.remove(drill),
      'training.moment': ({ day, seq, stock }) =>
        inSlices(library.reading(day, (file) => drillFromMoment(file, seq, stock))),
      'training.exam': async ({ title, from }) => {
        const date = new Date().toLocaleDateString('en-CA');
        const bytes = await inSlices(
          typeof from === 'string'
            ? library.reading(from, (day) => examFile(title, sourceFromDay(day)))
            : examFile(title, sourceFromPlan(from, { date })),
        );
        return bytes.toString('base64');
      },
      'class.add': async ({ upload }) => {
        const added = await fromUpload(upload, ({ path, name }) => inSlices(grading(path, name)));
        // Many trainees will hand in files of one name, so only the very same file is not listed twice.
        const text = JSON.stringify(added);
        handedIn = [...handedIn.filter((each) => JSON.stringify(each) !== text), added];
        return classResults(handedIn);
      },
      'class.list': () => classResults(handedIn),
      'class.clear': () => void (handedIn = []),
      // The byte-order mark is how a spreadsheet knows that names are in UTF-8.
      'class.csv': () => `\uFEFF${csvOf(classRows(classResults(handedIn)))}`,
    },
  };
}
