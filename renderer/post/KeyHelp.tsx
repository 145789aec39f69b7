import type { ReactNode } from 'react';
import { useApp } from '../state/app-store.ts';
import { Dialog } from '../ui/Dialog.tsx';
import './key-help.css';

const KEYS: [string, [string, string][]][] = [
  [
    'Open a ticket',
    [
      ['A', 'Assign an automatic execution'],
      ['Q', 'Requote'],
      ['D', 'Quote 100 shares, which turns Direct+ off'],
      ['E', 'Execute an order against the best price'],
      ['R', 'Represent it: let the crowd bid'],
      ['I', 'Improve its price'],
      ['T', 'Take the other side yourself'],
      ['C', 'Send it to a better market'],
      ['O', 'Trade for your own account'],
      ['M', 'Set SuperMAX (CHX)'],
    ],
  ],
  [
    'In a ticket',
    [
      ['1 2 3', 'Take that choice'],
      ['0', 'Type your own price or size'],
      ['Enter', 'Do what you typed'],
      ['Enter', 'In a split, an empty row takes all it can'],
      ['Tab', 'The next field'],
      ['↑ ↓', 'One lot or one price step more or less'],
      ['F', 'Ask a Floor Official, when warned'],
      ['Esc', 'Back to the oldest need'],
    ],
  ],
  [
    'Your own interest',
    [
      ['Z', 'Standing instruction: how much'],
      ['X', 'How close'],
      ['V B', 'Lean to sell, or to buy'],
      ['L', 'The largest position'],
      ['G', 'Go to the book: arrows, then Enter bids or offers'],
    ],
  ],
  [
    'The day',
    [
      ['N', 'The next need'],
      ['P', 'Leave this need for now'],
      ['[ ]', 'The previous or next stock'],
      ['Space', 'Pause or run'],
      ['S', 'Skip to the next decision'],
      ['+ -', 'Faster or slower'],
      ['K', 'Clerk, coach and pace'],
    ],
  ],
];

export function KeyHelp(): ReactNode {
  if (!useApp((state) => state.isKeyHelpOpen)) return null;
  return (
    <Dialog title="Keys at the post" isWide onClose={() => useApp.setState({ isKeyHelpOpen: false })}>
      <div className="key-help">
        {KEYS.map(([heading, keys]) => (
          <section key={heading} className="stack tight">
            <h3>{heading}</h3>
            {keys.map(([key, words]) => (
              <p key={words}>
                <span>
                  {key.split(' ').map((each) => (
                    <kbd key={each}>{each}</kbd>
                  ))}
                </span>
                {words}
              </p>
            ))}
          </section>
        ))}
      </div>
    </Dialog>
  );
}
