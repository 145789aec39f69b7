// Every screen, and the links along the top.
import type { ReactNode } from 'react';
import { AboutScreen } from '../about/AboutScreen.tsx';
import { FloorsScreen } from '../floors/FloorsScreen.tsx';
import { PlayScreen } from '../play/PlayScreen.tsx';
import { RulebookScreen } from '../rulebook/RulebookScreen.tsx';
import { StartScreen } from '../start/StartScreen.tsx';

export type Screen =
  { name: 'start' } | { name: 'play' } | { name: 'floors' } | { name: 'rulebook' } | { name: 'about' };

export const NAVIGATION: { label: string; to: Screen }[] = [
  { label: 'Start', to: { name: 'start' } },
  { label: 'Every floor', to: { name: 'floors' } },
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
    case 'rulebook':
      return <RulebookScreen />;
    case 'about':
      return <AboutScreen />;
  }
}
