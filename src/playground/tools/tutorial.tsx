import { batch, signal, useSignalEffect } from '@preact/signals';
import { ArrowRight, CircleCheck, CircleDashed, X } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { compile } from '../../language/reader';
import { editor, replaceText } from '../editor/editor-view';
import { LESSONS, paintsAlike } from '../logic/lessons';
import { openInPlaceOfDraft, openText } from '../state/session';
import { dialog, newcomer, tool, tutorialOpen, usesTouch } from '../state/view';
import { program } from '../state/work';
import { Button } from '../widgets/button';
import './tutorial.css';

const place = signal(0);
/** It stays solved, so that the learner can play on. */
const solved = signal(false);

function startLesson(index: number, open = openText): void {
  batch(() => {
    open(`Lesson ${index + 1}`, LESSONS[index].start);
    place.value = index;
    solved.value = false;
    // A phone has no room for the lesson's text beside a tool.
    tool.value = undefined;
  });
  // On a touch screen, focus would bring up a keyboard over the lesson.
  if (!usesTouch()) editor.focus();
}

function close(): void {
  tutorialOpen.value = false;
}

function finish(): void {
  close();
  place.value = 0;
  dialog.value = 'gallery';
}

function withCode(text: string): ComponentChildren {
  return text.split('`').map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part));
}

export function Tutorial(): JSX.Element {
  useLayoutEffect(() => {
    newcomer.value = false;
    startLesson(place.peek(), openInPlaceOfDraft);
  }, []);
  useSignalEffect(() => {
    if (!solved.value && paintsAlike(program.value, compile(LESSONS[place.value].answer))) solved.value = true;
  });
  const index = place.value;
  const { title, text, task, answer } = LESSONS[index];
  const onward = { icon: ArrowRight, look: solved.value ? 'primary' : 'quiet' } as const;
  return (
    <section class="tutorial" aria-label="Tutorial">
      <div class="tutorial-head">
        <h2>{title}</h2>
        <span class="muted">
          {index + 1} of {LESSONS.length}
        </span>
        <Button look="quiet" icon={X} iconOnly label="Close the tutorial" onClick={close} />
      </div>
      <p class="lesson muted">{withCode(text)}</p>
      <p class={solved.value ? 'task solved' : 'task'} role="status">
        {solved.value ? <CircleCheck role="img" aria-label="Done" /> : <CircleDashed />}
        <span>{withCode(task)}</span>
      </p>
      <div class="row">
        <Button look="quiet" label="Back" disabled={index === 0} onClick={() => startLesson(index - 1)} />
        <Button look="quiet" label="Show me" onClick={() => replaceText(answer)} />
        {index + 1 < LESSONS.length ? (
          <Button {...onward} label="Next" onClick={() => startLesson(index + 1)} />
        ) : (
          <Button {...onward} label="See the gallery" onClick={finish} />
        )}
      </div>
    </section>
  );
}
