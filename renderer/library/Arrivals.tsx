import { useEffect, type ReactNode } from 'react';
import { loadDrill } from '../learn/LoadDrill.tsx';
import { request } from '../shell/host.ts';
import { attempt, go } from '../state/app-store.ts';
import { bringIn, useDays, working } from '../state/days.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import './library.css';

/** On every screen: takes a dropped day or drill, and says what is being done and why a file was refused. */
export function Arrivals(): ReactNode {
  const { busy, refusals } = useDays();
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('dragover', allowDrop, { signal: listening.signal });
    addEventListener('drop', takeDrop, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  const [refusal] = refusals;
  const dismiss = (): void => useDays.setState({ refusals: refusals.slice(1) });

  async function recover(): Promise<void> {
    dismiss();
    go({
      name: 'replay',
      day: await working('Recovering…', request('library.recover', { wreck: refusal!.sound!.wreck })),
    });
  }

  return (
    <>
      {busy && <output className="toast busy">{busy}</output>}
      {refusal && (
        <Dialog key={refusals.length} title="This day cannot be opened" onClose={dismiss}>
          <p className="callout bad">{refusal.refused}</p>
          <p>The file has not been changed. {refusal.sound?.words}</p>
          {refusal.sound && (
            <div className="row">
              <Button look="primary" onClick={() => attempt(recover())}>
                Recover that into a new day
              </Button>
            </div>
          )}
        </Dialog>
      )}
    </>
  );
}

function allowDrop(event: DragEvent): void {
  if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
}

function takeDrop(event: DragEvent): void {
  const files = [...(event.dataTransfer?.files ?? [])];
  // A screen that takes files of its own has already claimed them.
  if (event.defaultPrevented || files.length === 0) return;
  event.preventDefault();
  attempt(/\.ya?ml$/i.test(files[0]!.name) ? loadDrill(files[0]!) : bringIn(files));
}
