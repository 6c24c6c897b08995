import crisp from '../../../shaders/looks/crisp.frag?raw';
import crt from '../../../shaders/looks/crt.frag?raw';
import glow from '../../../shaders/looks/glow.frag?raw';
import smooth from '../../../shaders/looks/smooth.frag?raw';
import blur from '../../../shaders/looks/steps/blur.frag?raw';
import comb from '../../../shaders/looks/steps/comb.frag?raw';
import flow from '../../../shaders/looks/steps/flow.frag?raw';
import highlights from '../../../shaders/looks/steps/highlights.frag?raw';
import mix from '../../../shaders/looks/steps/mix.frag?raw';
import prelude from '../../../shaders/looks/steps/prelude.glsl?raw';
import slopes from '../../../shaders/looks/steps/slopes.frag?raw';
import soften from '../../../shaders/looks/steps/soften.frag?raw';
import tile from '../../../shaders/looks/steps/tile.frag?raw';

const SOURCES = { crisp, smooth, glow, crt, mix, tile, soften, slopes, flow, comb, highlights, blur };

export type ShaderName = keyof typeof SOURCES;

export function shaderSource(name: ShaderName): string {
  return prelude + SOURCES[name];
}
