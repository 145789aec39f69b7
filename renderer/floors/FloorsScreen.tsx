import { useState, type ReactNode } from 'react';
import { showShares } from '../../core/exchange/market/money.ts';
import { ROUND_LOT, type Source } from '../../core/exchange/market/terms.ts';
import { MAX_LOTS, MAX_SELLERS, type FloorResult } from '../../core/view/one-order.ts';
import { useApp } from '../state/app-store.ts';
import { useRequest } from '../state/use-request.ts';
import { Button } from '../ui/Button.tsx';
import { Check } from '../ui/Check.tsx';
import { Page } from '../ui/Page.tsx';
import { RuleLink } from '../ui/Rule.tsx';
import { Term } from '../ui/Term.tsx';
import {
  faultIn,
  faultsIn,
  FIRST_FORM,
  orderSize,
  positionSize,
  questionOf,
  type Form,
  type Seller,
  type TypedSize,
} from './form.ts';
import './floors.css';

const SOURCES: Record<Source, string> = { book: 'A customer', crowd: 'A broker', specialist: 'You' };
const FAULTS_ID = 'floors-faults';

export function FloorsScreen(): ReactNode {
  const [form, setForm] = useState(FIRST_FORM);
  const [question, setQuestion] = useState(() => questionOf(FIRST_FORM));
  const { answer: floors = [], error } = useRequest('floors.compare', question);
  const { sellers } = form;
  const faults = faultsIn(form);
  const isAnswered = faults.length === 0;
  function change(changes: Partial<Form>): void {
    const next = { ...form, ...changes };
    setForm(next);
    if (faultsIn(next).length === 0) setQuestion(questionOf(next));
  }
  return (
    <Page
      title="One order, every floor"
      lead="The last sale is 20. These sellers offer at 20 1/8, oldest first, and one buyer comes. Who gets the trade?"
    >
      <div className="card row wrap floors-order">
        <Lots label="The buyer wants" size={orderSize(form.shares)} onChange={(shares) => change({ shares })} />
        <Lots
          label="Your position is"
          size={positionSize(form.position)}
          onChange={(position) => change({ position })}
        />
        <Check checked={form.isCleared} onChange={(isCleared) => change({ isCleared })}>
          A trade has <Term of="clearing the floor">cleared the floor</Term> since they came
        </Check>
        <span className="spacer" />
        <Button
          disabled={sellers.length === MAX_SELLERS}
          onClick={() => change({ sellers: [...sellers, { from: 'crowd', shares: '500', improves: false }] })}
        >
          Add a seller
        </Button>
      </div>
      {error && <p className="callout bad">{error}</p>}
      <div className="card floors-table">
        <table className="table">
          <thead>
            <tr>
              <th>Sellers</th>
              {floors.map(({ name, rule, units }) => (
                <th key={name} scope="col">
                  <h2>{name}</h2>
                  in {units} · <RuleLink id={rule}>Rule</RuleLink>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {sellers.map((seller, index) => (
              // oxlint-disable-next-line react/no-array-index-key -- a seller is known only by its place in the line
              <tr key={index}>
                <td>
                  <SellerFields
                    seller={seller}
                    place={index + 1}
                    onChange={(changes) => change({ sellers: sellers.with(index, { ...seller, ...changes }) })}
                    onRemove={sellers.length > 1 ? () => change({ sellers: sellers.toSpliced(index, 1) }) : undefined}
                  />
                </td>
                {isAnswered && floors.map((floor) => <Share key={floor.name} floor={floor} index={index} />)}
                {!isAnswered && index === 0 && (
                  <td colSpan={floors.length} rowSpan={sellers.length + 1}>
                    <p id={FAULTS_ID} className="callout bad" role="alert">
                      {faults.join(' ')}
                    </p>
                  </td>
                )}
              </tr>
            ))}
            <tr>
              <th scope="row">The buyer</th>
              {isAnswered &&
                floors.map(({ name, summary }) => (
                  <td key={name} className="small">
                    {summary}
                  </td>
                ))}
            </tr>
          </tbody>
        </table>
      </div>
      <p className="small muted">
        On the ISE each 100 shares stands for 10 contracts, a broker is a member, and you are the Primary Market Maker.
        The Amex and the NYSE auction differ only when you and a broker both improve.
      </p>
    </Page>
  );
}

interface SellerProps {
  seller: Seller;
  place: number;
  onChange: (changes: Partial<Seller>) => void;
  onRemove: (() => void) | undefined;
}

function SellerFields({ seller, place, onChange, onRemove }: SellerProps): ReactNode {
  return (
    <div className="stack tight">
      <div className="row">
        <select
          aria-label={`Seller ${place}`}
          value={seller.from}
          onChange={(event) => onChange({ from: event.target.value as Source })}
        >
          {Object.entries(SOURCES).map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
        <Lots
          label={`Seller ${place} offers`}
          isLabelHidden
          size={orderSize(seller.shares)}
          onChange={(shares) => onChange({ shares })}
        />
        <Button look="quiet" aria-label={`Remove seller ${place}`} disabled={!onRemove} onClick={onRemove}>
          ×
        </Button>
      </div>
      {seller.from !== 'book' && (
        <span className="small muted">
          <Check checked={seller.improves} onChange={(improves) => onChange({ improves })}>
            would improve to 20 1/16
          </Check>
        </span>
      )}
    </div>
  );
}

function Share({ floor, index }: { floor: FloorResult; index: number }): ReactNode {
  const { got = 0, reasons = [] } = floor.sellers[index] ?? {};
  const total = floor.sellers.reduce((sum, seller) => sum + seller.got, 0);
  return (
    <td>
      <div className="row">
        <b className={`floors-got ${got === 0 ? 'muted' : ''}`}>{showShares(got)}</b>
        <span className="floors-bar" style={{ width: `${(70 * got) / (total || 1)}%` }} />
      </div>
      {reasons.map(({ text, rule }) => (
        <button key={text} type="button" className="link small floors-reason" onClick={() => useApp.setState({ rule })}>
          {text}
        </button>
      ))}
    </td>
  );
}

interface LotsProps {
  label: string;
  isLabelHidden?: boolean;
  size: TypedSize;
  onChange: (text: string) => void;
}

/** Shares in round lots, kept as they were typed. */
function Lots({ label, isLabelHidden, size: { text, min }, onChange }: LotsProps): ReactNode {
  const isInvalid = faultIn({ text, min }) !== null;
  return (
    <label className="row">
      <span className={isLabelHidden ? 'unseen' : ''}>{label}</span>
      <input
        type="number"
        step={ROUND_LOT}
        min={min * ROUND_LOT}
        max={MAX_LOTS * ROUND_LOT}
        value={text}
        aria-invalid={isInvalid}
        aria-describedby={isInvalid ? FAULTS_ID : undefined}
        onChange={({ target }) => onChange(target.value)}
      />
    </label>
  );
}
