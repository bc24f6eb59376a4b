"""Imports a model into Blender, and renders it from the front with Cycles.

blender -b --python-exit-code 1 -P render.py -- MODEL PICTURE SIDE SAMPLES [SECONDS...]

With SECONDS, it renders those moments of the animation, to PICTURE with a number before its extension.
If the variable ONLY_NODES is set, it shows just the objects whose names hold that text.
"""
import math
import os
import sys

import bpy
import numpy
from mathutils import Vector

numpy.bool = bool  # Blender 3.4's importer predates its removal


def import_model(path):
    if path.endswith(".glb"):
        bpy.ops.import_scene.gltf(filepath=path)
    elif path.endswith(".obj"):
        bpy.ops.wm.obj_import(filepath=path)
    else:
        (bpy.ops.import_mesh.stl if bpy.app.version < (4, 2) else bpy.ops.wm.stl_import)(filepath=path)
        clay = bpy.data.materials.new("clay")
        clay.diffuse_color = (0.3, 0.2, 0.13, 1)
        bpy.context.scene.objects[0].data.materials.append(clay)


def add(name, data, **properties):
    thing = bpy.data.objects.new(name, data)
    bpy.context.scene.collection.objects.link(thing)
    for key, value in properties.items():
        setattr(thing, key, value)
    return thing


def aim_camera(scene):
    graph = bpy.context.evaluated_depsgraph_get()
    points = numpy.array([thing.matrix_world @ vertex.co for thing in scene.objects if thing.type == "MESH"
                          for vertex in thing.evaluated_get(graph).data.vertices])
    low, high = Vector(points.min(axis=0)), Vector(points.max(axis=0))
    size = max(high - low)
    camera = bpy.data.cameras.new("camera")
    camera.type = "ORTHO"
    camera.ortho_scale = 1.06 * size
    camera.clip_end = 10 * size
    scene.camera = add("camera", camera, location=(low + high) / 2 - Vector((0, 3 * size, 0)),
                       rotation_euler=(math.pi / 2, 0, 0))


def light(scene):
    sun = bpy.data.lights.new("sun", "SUN")
    sun.energy = 5
    sun.color = (1, 0.96, 0.88)
    add("sun", sun, rotation_euler=(math.radians(52), 0, math.radians(-50)))
    scene.world = bpy.data.worlds.new("sky")
    scene.world.use_nodes = True
    scene.world.node_tree.nodes["Background"].inputs["Color"].default_value = (0.7, 0.8, 0.95, 1)


model, picture, side, samples, *moments = sys.argv[sys.argv.index("--") + 1:]
bpy.ops.wm.read_factory_settings(use_empty=True)
import_model(os.path.abspath(model))
scene = bpy.context.scene
for thing in list(scene.objects):
    if os.environ.get("ONLY_NODES", "") not in thing.name:
        bpy.data.objects.remove(thing)
scene.frame_set(100_000)
aim_camera(scene)
light(scene)
scene.render.engine = "CYCLES"
scene.cycles.samples = int(samples)
scene.cycles.use_denoising = False
scene.cycles.transparent_max_bounces = 64
scene.view_settings.view_transform = "Standard"
scene.render.film_transparent = True
scene.render.resolution_x = scene.render.resolution_y = int(side)
for number, seconds in enumerate(moments or [0]):
    scene.frame_set(round(float(seconds) * scene.render.fps))
    stem, extension = os.path.splitext(os.path.abspath(picture))
    scene.render.filepath = stem + (str(number) if moments else "") + extension
    bpy.ops.render.render(write_still=True)
