// Comes before every shader, after its #define lines.

#option LINEAR  // the target holds light, and not sRGB

#ifdef GL_ES  // some of AMD's desktop drivers refuse these
precision highp float;
precision highp int;
precision highp sampler2D;
precision highp usampler2D;
precision highp sampler2DArray;
precision highp sampler3D;
precision highp sampler2DShadow;
#endif

#define READS_UNIFORMS
#define PURE

struct KindUniforms {
#include "kind_uniforms.glsl"
};
layout(std140) uniform AnimationUniforms {
#include "animation_uniforms.glsl"
};

layout(std140) uniform ViewUniforms {
#include "view_uniforms.glsl"
};

layout(std140) uniform SceneryUniforms {
#include "scenery_uniforms.glsl"
};

uniform vec4 draw;  // what differs from one draw call to the next; each shader names the parts that it uses

const float pi = 3.14159265;

float saturate(float x) { return clamp(x, 0.0, 1.0); }
float zigzag(float x) { return abs(fract(x) * 2.0 - 1.0); }

// As smoothstep, but `from` may be the greater.
float smoothstep_between(float from, float to, float x) { return smoothstep(0.0, 1.0, (x - from) / (to - from)); }

// The optical depth of the mist over a range, in metres. It is thinner in the clearing round the eye.
float mist_depth(float range) { return mist * range * range / (range + 70.0); }

#include "colour.glsl"
