import { useState, type ReactNode } from 'react';
import { dayWords, modelName, scoreWords, traderName } from '../../core/analysis/report.ts';
import type { DayRun } from '../../core/protocol/review.ts';
import { DayTrouble } from '../library/DayTrouble.tsx';
import { Exports } from '../library/Exports.tsx';
import { go } from '../state/app-store.ts';
import { reviewMistakes } from '../state/lesson-store.ts';
import { useRequest } from '../state/use-request.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Page } from '../ui/Page.tsx';
import { Figures } from './Figures.tsx';

export function ScorecardScreen({ day }: { day: string }): ReactNode {
  const { answer, error } = useRequest('review.run', { day, model: null });
  if (answer) return <Measured day={day} own={answer} />;
  return (
    <Page title="Scorecard" under="library">
      {error ? <DayTrouble day={day} trouble={error} /> : <p className="empty">Measuring the day…</p>}
    </Page>
  );
}

function Measured({ day, own }: { day: string; own: DayRun }): ReactNode {
  const { info, setup, run } = own;
  const modelId = { day, model: setup.rulebook };
  const model = useRequest('review.run', modelId);
  const [isExporting, setIsExporting] = useState(false);
  const actions = (
    <>
      <Button onClick={() => go({ name: 'replay', day })}>Replay</Button>
      <Button onClick={() => go({ name: 'compare', day })}>Compare</Button>
      <Button onClick={() => setIsExporting(true)}>Export…</Button>
    </>
  );
  return (
    <Page title={info.title} lead={dayWords({ ...own, own: run })} actions={actions} under="library">
      <div className="callout row score">
        <b className="spacer">{scoreWords(run.card)}</b>
        {run.card.slips.length > 0 && run.card.trader === 'user' && (
          <Button look="primary" onClick={() => reviewMistakes(day)}>
            Learn from your mistakes
          </Button>
        )}
      </div>
      {model.error && <DayTrouble day={day} trouble={model.error} />}
      <Figures
        columns={[
          { name: traderName(info), id: { day, model: null }, card: run.card },
          { name: modelName(setup), id: modelId, card: model.answer?.run.card },
        ]}
      />
      {isExporting && (
        <Dialog title="Export" onClose={() => setIsExporting(false)}>
          <Exports day={day} rulebook={setup.rulebook} />
        </Dialog>
      )}
    </Page>
  );
}
