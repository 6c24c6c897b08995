import { batch, type Signal, useSignal, useSignalEffect } from '@preact/signals';
import { ArrowLeft, ArrowRight, ChevronDown, CircleCheck, CircleDashed, Lightbulb, Share2, X } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { joinFormula } from '../../../formula/carried';
import { compile } from '../../../language/reader';
import { Button } from '../../../ui/button';
import { usesTouch } from '../../../ui/media';
import { messageOf } from '../../core/words';
import type { PageProps } from '../../page';
import { quick } from '../formula/background';
import { FORMULA_TOLERANCE, paintsAlike } from './paints-alike';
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

export function Tutorial({ page: { work, session, view, editor, notices }, place, close, share }: Props): JSX.Element {
  // It stays solved, so that the learner can play on.
  const solved = useSignal(false);
  /** The text that solves the lesson. A formula's comes once it has been compiled. */
  const answer = useSignal<string | undefined>(undefined);
  const compileAnswer = async (index: number): Promise<void> => {
    const formula = LESSONS[index].answer;
    const { value } = await quick.run(async (jobs) => jobs.compile(formula));
    if (value && place.peek() === index) answer.value = joinFormula(formula, value.source);
  };
  const startLesson = (index: number): void => {
    const lesson = LESSONS[index];
    const { inFormulas } = lesson.path;
    if (inFormulas) compileAnswer(index).catch((error) => notices.reportProblem(messageOf(error)));
    batch(() => {
      answer.value = inFormulas ? undefined : lesson.answer;
      session.openLesson(`Lesson ${index + 1}`, inFormulas ? joinFormula(lesson.start, '') : lesson.start);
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
    if (solved.value || answer.value === undefined) return;
    const tolerance = LESSONS[place.value].path.inFormulas ? FORMULA_TOLERANCE : 0;
    if (paintsAlike(work.program.value, compile(answer.value), tolerance)) solved.value = true;
  });
  const index = place.value;
  const { title, text, task, path, number } = LESSONS[index];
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
        <Button
          look="quiet"
          icon={Lightbulb}
          label="Show me"
          onClick={() => answer.value && editor.replaceText(answer.value)}
        />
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
