import { batch, type Signal, useSignal, useSignalEffect } from '@preact/signals';
import { ArrowRight, CircleCheck, CircleDashed, X } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { compile } from '../../../language/reader';
import { Button } from '../../../ui/button';
import { usesTouch } from '../../../ui/media';
import type { PageProps } from '../../page';
import { LESSONS, paintsAlike } from './lessons';
import './tutorial.css';

interface Props extends PageProps {
  /** The lesson in hand, which is remembered while the tutorial is closed. */
  place: Signal<number>;
  close(): void;
  openGallery(): void;
}

function withCode(text: string): ComponentChildren {
  return text.split('`').map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part));
}

export function Tutorial({ page: { work, session, view, editor }, place, close, openGallery }: Props): JSX.Element {
  // It stays solved, so that the learner can play on.
  const solved = useSignal(false);
  const startLesson = (index: number): void => {
    batch(() => {
      session.openLesson(`Lesson ${index + 1}`, LESSONS[index].start);
      place.value = index;
      solved.value = false;
      // A phone has no room for the lesson's text beside a tool.
      view.tool.value = undefined;
    });
    // On a touch screen, focus would bring up a keyboard over the lesson.
    if (!usesTouch()) editor.focus();
  };
  const finish = (): void => {
    close();
    place.value = 0;
    openGallery();
  };
  useLayoutEffect(() => {
    startLesson(place.peek());
    return () => session.endLessons();
  }, []);
  useSignalEffect(() => {
    if (!solved.value && paintsAlike(work.program.value, compile(LESSONS[place.value].answer))) solved.value = true;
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
        <Button look="quiet" label="Show me" onClick={() => editor.replaceText(answer)} />
        {index + 1 < LESSONS.length ? (
          <Button {...onward} label="Next" onClick={() => startLesson(index + 1)} />
        ) : (
          <Button {...onward} label="See the gallery" onClick={finish} />
        )}
      </div>
    </section>
  );
}
