export { createRenderer, type Engine, type Renderer, type RendererOptions, type ShownFrame } from './render/renderer';
