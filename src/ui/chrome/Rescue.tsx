import { Component, type ReactNode } from 'react';
import { downloadPlan } from '../../editor/files/files';
import { MISSING_PART, tellsOfMissingPart } from '../../editor/view/notices';
import { showDialog } from '../../editor/view/view';
import { messageOf } from '../../plan/input-error';

interface State {
  problem: string | null;
}

/** The plan lives outside React, so it can still be saved when the page cannot be drawn. */
export class Rescue extends Component<{ children: ReactNode }, State> {
  override state: State = { problem: null };

  static getDerivedStateFromError(error: unknown): State {
    return { problem: messageOf(error) };
  }

  private readonly retry = (): void => {
    showDialog(null);
    this.setState({ problem: null });
  };

  override render(): ReactNode {
    if (this.state.problem === null) return this.props.children;
    const isPartMissing = tellsOfMissingPart(this.state.problem);
    return (
      <main className="island panel stack rescue" role="alert">
        <h2>{isPartMissing ? 'Meshplan needs reloading' : 'Meshplan could not draw this page'}</h2>
        <p>Your plan is unharmed. Download it to be safe, then go back to it.</p>
        <p className="callout">{isPartMissing ? MISSING_PART : this.state.problem}</p>
        <div className="row">
          <button
            type="button"
            className={isPartMissing ? 'button' : 'button primary'}
            onClick={downloadPlan}
          >
            Download the plan
          </button>
          <button type="button" className="button" onClick={this.retry}>
            Go back
          </button>
          <button
            type="button"
            className={isPartMissing ? 'button primary' : 'button'}
            onClick={() => location.reload()}
          >
            Reload
          </button>
        </div>
      </main>
    );
  }
}
