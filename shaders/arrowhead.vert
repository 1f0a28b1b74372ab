#version 300 es
// One quad for each head, in a frame that has its tip at the origin and x pointing back.
uniform vec2 u_viewport;
layout(location = 0) in vec4 a_ends;  // the tip, and the middle of the base
layout(location = 3) in vec4 a_colour;
out vec2 v_local;
flat out float v_length;
flat out vec4 v_colour;

void main() {
  v_length = distance(a_ends.xy, a_ends.zw);
  vec2 back = (a_ends.zw - a_ends.xy) / max(v_length, 1e-6);
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
  v_local = mix(vec2(-2, -v_length), vec2(v_length + 2.0, v_length), corner);
  v_colour = a_colour;
  vec2 position = a_ends.xy + back * v_local.x + vec2(-back.y, back.x) * v_local.y;
  gl_Position = vec4((position / u_viewport * 2.0 - 1.0) * vec2(1, -1), 0, 1);
}
