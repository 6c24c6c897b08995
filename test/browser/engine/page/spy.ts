// Watches WebGL and workers from outside, as a driver would see them. It uses nothing but globals,
// so `page.evaluateOnNewDocument` can install it in any page.
export function installSpy() {
  const prototype = WebGL2RenderingContext.prototype;
  const spy = {
    contexts: [],
    calls: {},
    live: new Set(),
    pixelsRead: 0,
    fenceQuestions: 0,
    workers: 0,
    jobs: 0,
    // What a test may change: the kinds of context to refuse, and faults of the driver and the workers.
    refused: [],
    editShader: (source) => source,
    stalled: false,
    muteWorkers: false,
  };

  function wrap(owner, name, around) {
    const original = owner[name];
    owner[name] = function (...args) {
      return around.call(this, (...changed) => original.apply(this, changed), ...args);
    };
  }

  function getContext(call, kind, ...rest) {
    if (spy.refused.includes(kind)) return null;
    const context = call(kind, ...rest);
    if (kind === 'webgl2' && context && !spy.contexts.includes(context)) {
      spy.contexts.push(context);
      spy.loser = context.getExtension('WEBGL_lose_context');
      this.addEventListener('webglcontextlost', () => spy.live.clear());
    }
    return context;
  }
  for (const canvas of [HTMLCanvasElement, OffscreenCanvas]) wrap(canvas.prototype, 'getContext', getContext);
  wrap(prototype, 'shaderSource', (call, shader, source) => call(shader, spy.editShader(source)));
  for (const name of ['drawArrays', 'linkProgram', 'readPixels', 'finish', 'clientWaitSync']) {
    spy.calls[name] = 0;
    wrap(prototype, name, (call, ...args) => {
      const blocks = name === 'readPixels' && typeof args[6] !== 'number';
      const counted = blocks ? 'blockingRead' : name;
      spy.calls[counted] = (spy.calls[counted] ?? 0) + 1;
      if (name === 'readPixels') spy.pixelsRead += args[2] * args[3];
      const result = call(...args);
      spy.after?.(name);
      return result;
    });
  }
  wrap(prototype, 'getSyncParameter', function (call, ...args) {
    spy.fenceQuestions++;
    return spy.stalled ? this.UNSIGNALED : call(...args);
  });
  for (const kind of ['Buffer', 'Framebuffer', 'Program', 'Renderbuffer', 'Shader', 'Sync', 'Texture', 'VertexArray']) {
    wrap(prototype, kind === 'Sync' ? 'fenceSync' : `create${kind}`, function (call, ...args) {
      const object = call(...args);
      if (!this.isContextLost()) spy.live.add(object);
      return object;
    });
    wrap(prototype, `delete${kind}`, (call, object) => {
      spy.live.delete(object);
      return call(object);
    });
  }
  wrap(Worker.prototype, 'postMessage', (call, ...args) => {
    spy.jobs++;
    if (!spy.muteWorkers) call(...args);
  });
  window.Worker = new Proxy(Worker, {
    construct(target, args) {
      spy.workers++;
      return new target(...args);
    },
  });
  window.spy = spy;
  return spy;
}
