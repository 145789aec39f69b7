import type { ReactNode } from 'react';
import { NextDay } from '../career/NextDay.tsx';
import { ImportCard } from '../import/ImportCard.tsx';
import { Welcome } from '../learn/Suggestions.tsx';
import { Page } from '../ui/Page.tsx';
import { NewDay } from './NewDay.tsx';
import { Resume } from './Resume.tsx';
import './start.css';

export function StartScreen(): ReactNode {
  return (
    <Page
      title="Work the post"
      lead="You are the specialist: you show the best prices in your stocks, and decide whose shares trade."
    >
      <NextDay />
      <div className="start">
        <NewDay />
        <div className="stack">
          <Welcome />
          <Resume />
          <ImportCard />
        </div>
      </div>
    </Page>
  );
}
