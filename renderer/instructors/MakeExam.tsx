import { useState, type ReactNode } from 'react';
import { request } from '../shell/host.ts';
import { usePlanForm } from '../start/PlanForm.tsx';
import { download, fileNameFor } from '../state/files.ts';
import { useRequest } from '../state/use-request.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';

export function MakeExam({ onClose }: { onClose: () => void }): ReactNode {
  const { answer: cards = [] } = useRequest('library.list', {});
  const form = usePlanForm();
  const [title, setTitle] = useState('Exam 1');
  const [day, setDay] = useState('');
  const [isMaking, setIsMaking] = useState(false);
  const [trouble, setTrouble] = useState<string | null>(null);

  async function make(): Promise<void> {
    setIsMaking(true);
    try {
      const base64 = await request('training.exam', { title, from: day || form.plan() });
      download(fileNameFor(title, 'postday'), [Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]);
      onClose();
    } catch (error) {
      setTrouble((error as Error).message);
      setIsMaking(false);
    }
  }

  return (
    <Dialog title="Make an exam file" isWide onClose={onClose}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          if (!isMaking) void make();
        }}
      >
        <div className="row">
          <label className="field">
            <span>Title</span>
            <input
              type="text"
              required
              pattern=".*\S.*"
              maxLength={200}
              size={28}
              value={title}
              onChange={(event) => setTitle(event.target.value)}
            />
          </label>
          <label className="field">
            <span>Its orders</span>
            <select className="exam-source" value={day} onChange={(event) => setDay(event.target.value)}>
              <option value="">A new day</option>
              {cards.map(
                (card) =>
                  card.day && (
                    <option key={card.id} value={card.id}>
                      Those of “{card.day.info.title}”
                    </option>
                  ),
              )}
            </select>
          </label>
        </div>
        {day === '' && form.fields}
        {trouble && (
          <p className="callout bad" role="alert">
            {trouble}
          </p>
        )}
        <div className="row">
          <Button type="submit" look="primary" disabled={day === '' && !form.isValid}>
            {isMaking ? 'Making it…' : 'Save the exam file'}
          </Button>
          <span className="small muted">It is worked in real time, so it takes as long as the day lasts.</span>
        </div>
      </form>
    </Dialog>
  );
}
