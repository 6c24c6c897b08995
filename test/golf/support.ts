import { expose } from 'comlink';
import { golfOn } from '../../src/golf/golf';
import { Workshop } from '../../src/golf/workshop';
import { Interpreter } from '../../src/language/interpreter';
import { compile } from '../../src/language/reader';

/** Threads that are only message ports, since the real ones need a build. */
const inProcess = {
  cores: 1,
  startThread() {
    const { port1, port2 } = new MessageChannel();
    expose(Workshop, port2);
    return { endpoint: port1, stop: () => port1.close() };
  },
};

export function golf(source, options) {
  return golfOn(inProcess, compile(source), { seed: 1, tries: 40_000, ...options });
}

/** What the interpreter makes of a cell: its colour or nothing, and the interval if the cell decides it. */
export function judgeOf(code) {
  const interpreter = new Interpreter(code);
  return (x, y, t) => {
    const colour = interpreter.colourFor(interpreter.run(x, y, t));
    return { colour, interval: colour && x + y === 0 ? interpreter.interval : undefined };
  };
}

/** The most that a channel differs on the interpreter, over every cell of some frames. A stop or an interval is ∞. */
export function interpretedDifference(original, result, frames = [0]) {
  const [expected, actual] = [original, result].map(judgeOf);
  let most = 0;
  for (const t of frames) {
    for (let cell = 0; cell < 65536; cell++) {
      const a = expected(cell & 255, cell >> 8, t);
      const b = actual(cell & 255, cell >> 8, t);
      if (!a.colour || !b.colour || a.interval !== b.interval) return Infinity;
      for (let channel = 0; channel < 3; channel++)
        most = Math.max(most, Math.abs(a.colour[channel] - b.colour[channel]));
    }
  }
  return most;
}
