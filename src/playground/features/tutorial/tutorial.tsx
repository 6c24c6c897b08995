import { batch, type Signal, useSignal, useSignalEffect } from '@preact/signals';
import { ArrowLeft, ArrowRight, ChevronDown, CircleCheck, CircleDashed, Lightbulb, Share2, X } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { compile } from '../../../language/reader';
import { Button } from '../../../ui/button';
import { usesTouch } from '../../../ui/media';
import type { PageProps } from '../../page';
import { paintsAlike } from './paints-alike';
import { LESSONS, PATHS } from './paths';
import './tutorial.css';

interface Props extends PageProps {
  /** The lesson in hand, which is remembered while the tutorial is closed. */
  place: Signal<number>;
  close(): void;
  share(): void;
}

function withCode(text: string): ComponentChildren {
  return text.split('`').map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part));
}

export function Tutorial({ page: { work, session, view, editor }, place, close, share }: Props): JSX.Element {
  // It stays solved, so that the learner can play on.
  const solved = useSignal(false);
  const startLesson = (index: number): void => {
    batch(() => {
      session.openLesson(`Lesson ${index + 1}`, LESSONS[index].start);
      place.value = index;
      solved.value = false;
      // A phone has room for the lesson beside the keypad, but not beside a taller tool.
      if (view.tool.value !== 'keypad') view.tool.value = undefined;
    });
    // On a touch screen, focus would bring up a keyboard over the lesson.
    if (!usesTouch()) editor.focus();
  };
  useLayoutEffect(() => {
    startLesson(place.peek());
    return () => session.endLessons();
  }, []);
  useSignalEffect(() => {
    if (!solved.value && paintsAlike(work.program.value, compile(LESSONS[place.value].answer))) solved.value = true;
  });
  const index = place.value;
  const { title, text, task, answer, path, number } = LESSONS[index];
  const isLast = index + 1 === LESSONS.length || (path.piece !== undefined && number === path.lessons.length);
  const finish = (): void => {
    // What the learner made stops being a lesson, and so is kept.
    session.open(path.piece ?? '', work.source.value);
    close();
    place.value = 0;
    share();
  };
  const look = solved.value ? 'primary' : 'quiet';
  return (
    <section class="tutorial" aria-label="Tutorial">
      <div class="tutorial-head">
        <h2>{title}</h2>
        <LessonPicker index={index} onPick={startLesson} />
      </div>
      <p class="lesson muted">{withCode(text)}</p>
      <p class={solved.value ? 'task solved' : 'task'} role="status">
        {solved.value ? <CircleCheck role="img" aria-label="Done" /> : <CircleDashed />}
        <span>{withCode(task)}</span>
      </p>
      <div class="tutorial-buttons">
        <Button
          look="quiet"
          icon={ArrowLeft}
          label="Back"
          disabled={index === 0}
          onClick={() => startLesson(index - 1)}
        />
        <Button look="quiet" icon={Lightbulb} label="Show me" onClick={() => editor.replaceText(answer)} />
        {isLast ? (
          <Button look={look} icon={Share2} label="Share it" onClick={finish} />
        ) : (
          <Button look={look} icon={ArrowRight} label="Next" onClick={() => startLesson(index + 1)} />
        )}
      </div>
      <Button look="quiet" class="tutorial-close" icon={X} iconOnly label="Close the tutorial" onClick={close} />
    </section>
  );
}

/** Shows the count, and opens as a list of every path's lessons. */
function LessonPicker({ index, onPick }: { index: number; onPick(index: number): void }): JSX.Element {
  const { path, number } = LESSONS[index];
  return (
    <div class="lesson-picker">
      <span class="path-title">{path.title}</span>
      <span class="muted">
        {number} of {path.lessons.length}
      </span>
      <ChevronDown />
      <select aria-label="Lesson" value={index} onChange={(event) => onPick(Number(event.currentTarget.value))}>
        {PATHS.map((each) => (
          <optgroup key={each.title} label={each.title}>
            {LESSONS.map(
              (lesson, at) =>
                lesson.path === each && (
                  <option key={at} value={at}>
                    {lesson.title}
                  </option>
                ),
            )}
          </optgroup>
        ))}
      </select>
    </div>
  );
}
