import { showDialog } from './dialogs.ts';
import { Modal } from './Modal.tsx';

/** Gives the answer that was chosen, or null for Escape. The first answer is the default. */
export function askQuestion<const Answer extends string>(
  title: string,
  detail: string,
  answers: readonly Answer[],
): Promise<Answer | null> {
  return showDialog<Answer>((close) => (
    <Modal title={title} description={detail} onDismiss={() => close(null)}>
      <div className="dialog-buttons">
        {answers.map((answer, index) => (
          <button
            key={answer}
            type="button"
            className={index === 0 ? 'primary' : 'plain'}
            onClick={() => close(answer)}
          >
            {answer}
          </button>
        ))}
      </div>
    </Modal>
  ));
}
