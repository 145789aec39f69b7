// Every screen, and the links along the top.
import type { ReactNode } from 'react';
import { AboutScreen } from '../about/AboutScreen.tsx';
import { CompareScreen } from '../compare/CompareScreen.tsx';
import { FloorsScreen } from '../floors/FloorsScreen.tsx';
import { InstructorsScreen } from '../instructors/InstructorsScreen.tsx';
import { LearnScreen } from '../learn/LearnScreen.tsx';
import { LessonScreen } from '../lesson/LessonScreen.tsx';
import { ImportScreen } from '../import/ImportScreen.tsx';
import { LibraryScreen } from '../library/LibraryScreen.tsx';
import { PlayScreen } from '../play/PlayScreen.tsx';
import { ProgressScreen } from '../progress/ProgressScreen.tsx';
import { ReplayScreen } from '../replay/ReplayScreen.tsx';
import { RulebookScreen } from '../rulebook/RulebookScreen.tsx';
import { ScorecardScreen } from '../scorecard/ScorecardScreen.tsx';
import { StartScreen } from '../start/StartScreen.tsx';

export type Screen =
  | { name: 'start' }
  | { name: 'play' }
  | { name: 'learn' | 'lesson' | 'progress' | 'instructors' }
  | { name: 'floors' }
  | { name: 'library' }
  | { name: 'import' }
  | { name: 'replay'; day: string; seq?: number; stock?: string }
  | { name: 'scorecard' | 'compare'; day: string }
  | { name: 'rulebook' }
  | { name: 'about' };

export const NAVIGATION: { label: string; to: Screen }[] = [
  { label: 'Start', to: { name: 'start' } },
  { label: 'Learn', to: { name: 'learn' } },
  { label: 'Progress', to: { name: 'progress' } },
  { label: 'Days', to: { name: 'library' } },
  { label: 'Import', to: { name: 'import' } },
  { label: 'Every floor', to: { name: 'floors' } },
  { label: 'Instructors', to: { name: 'instructors' } },
  { label: 'Rulebook', to: { name: 'rulebook' } },
  { label: 'About', to: { name: 'about' } },
];

export function renderScreen(screen: Screen): ReactNode {
  switch (screen.name) {
    case 'start':
      return <StartScreen />;
    case 'play':
      return <PlayScreen />;
    case 'floors':
      return <FloorsScreen />;
    case 'learn':
      return <LearnScreen />;
    case 'lesson':
      return <LessonScreen />;
    case 'progress':
      return <ProgressScreen />;
    case 'instructors':
      return <InstructorsScreen />;
    case 'import':
      return <ImportScreen />;
    case 'library':
      return <LibraryScreen />;
    case 'replay':
      return <ReplayScreen key={JSON.stringify(screen)} day={screen.day} seq={screen.seq} stock={screen.stock} />;
    case 'scorecard':
      return <ScorecardScreen key={screen.day} day={screen.day} />;
    case 'compare':
      return <CompareScreen key={screen.day} day={screen.day} />;
    case 'rulebook':
      return <RulebookScreen />;
    case 'about':
      return <AboutScreen />;
  }
}
