import type { ReactNode } from 'react';
import { CommandButton } from '../../../widgets/CommandButton.tsx';
import { eventName, stage } from '../model.ts';
import { EventCard } from './EventCard.tsx';
import { HealthChart } from './HealthChart.tsx';

export function PlayButton(): ReactNode {
  return <CommandButton id="stage.play" text look="plain" />;
}

export function Editor(): ReactNode {
  const document = stage.useShown((shown) => shown);
  return (
    <>
      <div className="stage-bar">
        <CommandButton id="stage.addBattle" text />
        <CommandButton id="stage.addRecovery" text />
        <span className="divider" />
        <CommandButton id="stage.earlier" />
        <CommandButton id="stage.later" />
        <CommandButton id="stage.remove" />
        <span className="divider" />
        <CommandButton id="piece.regenerate" text="Rebalance selection" />
        <CommandButton id="alternatives.show" text="Alternatives" />
      </div>
      <div className="stage-scroll">
        <div className="stage-sheet">
          <div className="event-cards">
            {document.events.map((_, index) => (
              <EventCard key={eventName(document, index)} document={document} index={index} />
            ))}
          </div>
          <HealthChart document={document} />
        </div>
      </div>
    </>
  );
}
