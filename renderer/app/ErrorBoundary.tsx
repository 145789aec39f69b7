import { Component, type ReactNode } from 'react';
import { go } from '../state/app-store.ts';
import { leaveDay } from '../state/play-store.ts';
import type { Screen } from '../state/screen.ts';
import { Button } from '../ui/Button.tsx';
import { Page } from '../ui/Page.tsx';

interface Props {
  /** A fault is forgotten when this changes. */
  screen: Screen;
  children: ReactNode;
}

interface State {
  screen: Screen;
  fault: string | null;
}

/** Shows a screen's fault in its place, so that the window is not left blank. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = { screen: this.props.screen, fault: null };

  static getDerivedStateFromError(error: unknown): Partial<State> {
    return { fault: error instanceof Error ? error.message : String(error) };
  }

  static getDerivedStateFromProps({ screen }: Props, state: State): State | null {
    return screen === state.screen ? null : { screen, fault: null };
  }

  override componentDidCatch(): void {
    // The clock must not run on behind a post that cannot be seen.
    leaveDay();
  }

  override render(): ReactNode {
    if (this.state.fault === null) return this.props.children;
    return (
      <Page title="This screen could not be shown" lead="Everything that you saw is saved.">
        <p role="alert">{this.state.fault}</p>
        <div className="row">
          <Button onClick={() => go({ name: 'start' })}>Back to the start</Button>
        </div>
      </Page>
    );
  }
}
