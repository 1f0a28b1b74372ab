#version 300 es
// A cubic Bézier curve as a ribbon of 64 pieces.
uniform vec2 u_viewport;
layout(location = 0) in vec4 a_first;  // control points 0 and 1
layout(location = 1) in vec4 a_last;   // 2 and 3
layout(location = 2) in vec4 a_style;  // line width
layout(location = 3) in vec4 a_colour;
out float v_across;
flat out float v_half_width;
flat out vec4 v_colour;

void main() {
  float t = float(gl_VertexID >> 1) / 64.0;
  vec2 middle = mix(a_first.zw, a_last.xy, t);
  vec2 a = mix(mix(a_first.xy, a_first.zw, t), middle, t);
  vec2 b = mix(middle, mix(a_last.xy, a_last.zw, t), t);
  vec2 along = normalize(b - a + 1e-6);
  v_half_width = a_style.x / 2.0;
  v_across = (float(gl_VertexID & 1) * 2.0 - 1.0) * (v_half_width + 1.0);
  v_colour = a_colour;
  vec2 position = mix(a, b, t) + vec2(-along.y, along.x) * v_across;
  gl_Position = vec4((position / u_viewport * 2.0 - 1.0) * vec2(1, -1), 0, 1);
}
