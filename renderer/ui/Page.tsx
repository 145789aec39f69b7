import type { ReactNode } from 'react';
import { TraineeButton } from './Trainee.tsx';
import icon from '../shell/icon.svg?no-inline';
import { NAVIGATION, type Screen } from '../app/screens.tsx';
import { go, useApp } from '../state/app-store.ts';
import { ThemePicker } from './ThemePicker.tsx';

interface Props {
  title: string;
  /** One line under the title. */
  lead?: ReactNode;
  /** Buttons beside the title. */
  actions?: ReactNode;
  /** The link to mark, when it is not this screen's own. */
  under?: Screen['name'];
  children: ReactNode;
}

/** The frame of every screen but the post. */
export function Page({ title, lead, actions, under, children }: Props): ReactNode {
  const here = useApp((state) => state.screen.name);
  return (
    <div className="page">
      <header className="topbar">
        <span className="brand">
          <img src={icon} alt="" width={22} height={22} />
          Specialist Post
        </span>
        <nav aria-label="Screens">
          {NAVIGATION.map(({ label, to }) => (
            <button
              key={label}
              type="button"
              aria-current={to.name === (under ?? here) ? 'page' : undefined}
              onClick={() => go(to)}
            >
              {label}
            </button>
          ))}
        </nav>
        <TraineeButton />
        <ThemePicker />
      </header>
      <main>
        <div className="page-body">
          <div className="page-head">
            <div>
              <h1>{title}</h1>
              {lead && <p className="muted">{lead}</p>}
            </div>
            {actions && <div className="row">{actions}</div>}
          </div>
          {children}
        </div>
      </main>
    </div>
  );
}
