import { compile, renderFrame } from '../../../../src';
import { applyLook } from '../../../../src/render/looks/apply';

/** A frame in a look, as base 64. */
window.looked = async (source, t, options) => {
  const pixels = await applyLook(renderFrame(compile(source), t).pixels, options);
  const reader = new FileReader();
  reader.readAsDataURL(new Blob([pixels]));
  await new Promise((resolve) => reader.addEventListener('load', resolve));
  return reader.result.split(',')[1];
};
