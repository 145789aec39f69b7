import { BadInput } from '../../core/bad-input.ts';
import { LessonPost } from '../../core/training/lesson-post.ts';
import type { Syllabus } from '../../core/training/lesson.ts';
import { isMistake, reviewOf, type PastMistake } from '../../core/training/mistakes.ts';
import { withDay, type DayFile } from '../day/day-file.ts';
import { recentAt } from '../day/recent.ts';

/** The file is opened afresh for each mistake, so that the lesson never holds it. */
export function* mistakesOfDay(day: DayFile): Generator<void, Syllabus> {
  const { path, info, isFinished } = day;
  if (info.exam && !isFinished) throw new BadInput('An exam is reviewed only once it is over.');
  const mistakes: PastMistake[] = [];
  // What came before a take-over belongs to the day that it was taken from.
  for (const { seq, entry, hash } of day.moments(info.branch?.seq ?? 0)) {
    const rewind = (): LessonPost => {
      const { post, history } = withDay(path, (again) => recentAt(again, seq - 1));
      return new LessonPost(post, history);
    };
    if (isMistake(entry)) mistakes.push({ entry, key: `review ${hash}`, rewind });
    yield;
  }
  if (mistakes.length === 0) throw new BadInput('You were not cited in this day, so there is nothing to go through.');
  return reviewOf(info.title, mistakes);
}
