export const NO_WEBGL =
  'The 3D view needs WebGL, which is missing here or has stopped. It returns when the graphics card does.'
