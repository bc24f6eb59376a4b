#include "scene/parameters/rows.hpp"

namespace sapwood::rows {

std::vector<Parameter> of_world() {
    using enum Effect;
    constexpr Relevance in_forest = WHEN(settings.forest.trees > 1);

    // clang-format off
    return {
        {"forest.trees", AT(forest.trees), planting, {1, limit::trees}, "", "How many trees grow.", {1, 200}},
        {"forest.width", AT(forest.width), planting, {0, 1e6}, "units",
         "The width of the area planted. At 0 it is chosen so that crowns just touch.", {0, 300}, {}, in_forest},
        {"forest.depth", AT(forest.depth), planting, {0, 4}, "×",
         "The depth of the area planted, as a share of its width.", {0, 2}, {}, in_forest},
        {"forest.evenness", AT(forest.evenness), planting, {1, 20}, "",
         "How evenly trees are spaced. Each tries this many random places, and takes the one farthest from its "
         "neighbours.", {}, {}, in_forest},
        {"forest.smallest", AT(forest.smallest), planting, {0.01, 10}, "×",
         "The scale of the smallest tree.", {0.1, 2}, {}, in_forest},
        {"forest.largest", AT(forest.largest), planting, {0.01, 10}, "×",
         "The scale of the largest tree.", {0.1, 2}, {}, in_forest},
        {"forest.stagger", AT(forest.stagger), planting, {0, limit::steps}, "steps",
         "Each tree starts at a random step up to this one. The scene lasts this much longer.",
         {0, 100}, {}, in_forest},
        {"forest.haze", AT(variety.haze), look, {0, 1}, "",
         "How much the farthest trees fade into haze.", {}, {}, in_forest},
        {"forest.colours", AT(variety.colours), look, {0, 4}, "",
         "How many palette colours the trees pick from. At 0 they keep their own.", {}, {}, in_forest},
        {"forest.colour_1", AT(variety.palette[0]), look, {}, "",
         "One colour of the palette.", {}, {}, WHEN(settings.forest.trees > 1 && settings.variety.colours > 0)},
        {"forest.colour_2", AT(variety.palette[1]), look, {}, "",
         "One colour of the palette.", {}, {}, WHEN(settings.forest.trees > 1 && settings.variety.colours > 1)},
        {"forest.colour_3", AT(variety.palette[2]), look, {}, "",
         "One colour of the palette.", {}, {}, WHEN(settings.forest.trees > 1 && settings.variety.colours > 2)},
        {"forest.colour_4", AT(variety.palette[3]), look, {}, "",
         "One colour of the palette.", {}, {}, WHEN(settings.forest.trees > 1 && settings.variety.colours > 3)},

        {"wind.strength", AT(wind.strength), look, {0, 4}, "", "How hard the wind blows.", {0, 2}},
        {"wind.gusts", AT(wind.gusts), look, {0, 1}, "", "How much the wind's strength varies."},
        {"wind.direction", AT(wind.direction), look, {-360, 360}, "°",
         "The bearing that the wind blows toward, measured as sun.azimuth is.",
         {-180, 180}},
        {"wind.loop", AT(wind.loop), viewing, {0, limit::frames}, "s",
         "The wind repeats exactly after this long. At 0 it never does.", {0, 20}},

        {"sky.model", AT(sky.model), look, {}, "",
         "Scattering computes the sky, its light and the haze as the atmosphere does, over fields and hills in relief. "
         "Painted is a gradient behind flat hills.", {}, {"painted", "scattering"}, is_lit},
        {"sky.hour", AT(sky.hour), look, {0, 24}, "h",
         "Lights the picture as at this time of day, such as 6.5 or \"6:30\", without affecting growth. At 0 the "
         "light follows sun.elevation and sun.azimuth."},
        {"sky.turn", AT(sky.turn), look, {-360, 360}, "°", "Turns the sun's daily path about the tree.", {-180, 180}, {},
         WHEN(settings.sky.hour > 0)},
        {"sky.zenith", AT(sky.zenith), look, {}, "", "The colour overhead. A scattering sky is tinted toward it."},
        {"sky.horizon", AT(sky.horizon), look, {}, "", "The colour at the horizon. A scattering sky is tinted toward it."},
        {"sky.daylight", AT(sky.daylight), look, {}, "", "A tint on everything that the sky lights."},
        {"sky.sunset", AT(sky.sunset), look, {0, 1}, "", "How much a low sun reddens the sky and the light."},
        {"sky.night", AT(sky.night), look, {0, 1}, "",
         "How far night has fallen: the sun fades, the stars come out, and the light turns to moonlight."},
        {"sky.clouds", AT(sky.clouds), look, {0, 1}, "", "How cloudy it is."},
        {"sky.mist", AT(sky.mist), look, {0, 1}, "", "Mist, which hides the distance and softens the sun.", {}, {},
         WHEN(scatters(settings))},
        {"sky.exposure", AT(sky.exposure), look, {-6, 6}, "stops", "Brightens or darkens the whole picture.", {-2, 2}, {}, is_lit},
        {"sky.stars", AT(sky.stars), look, {0, 20000}, "", "How many stars there are.", {0, 3000}},
        {"sky.body", AT(sky.body), look, {}, "", "What is drawn at the sun's position.", {}, {"sun", "moon", "none"}},
        {"sky.glow", AT(sky.glow), look, {0, 2}, "", "The glow round the sun or moon."},

        {"land.colour", AT(land.colour), look, {}, "", "The colour of the ground."},
        {"land.grass", AT(land.grass), look, {0, 5}, "m", "The height of the grass.", {0, 1}},
        {"land.ridges", AT(land.ridges), look, {0, 8}, "", "How many ranges of hills stand on the horizon."},
        {"land.ridge_height", AT(land.ridge_height), look, {0, 1}, "", "Their height, as a share of the picture's.", {0, 0.5}},
        {"land.roughness", AT(land.roughness), look, {0.1, 0.9}, "",
         "The roughness of the hills, from rolling to craggy.", {0.3, 0.7}},
        {"land.ridge_colour", AT(land.ridge_colour), look, {}, "", "The colour of the nearest hills."},
        {"land.coast", AT(land.coast), look, {}, "", "Puts a shore and the sea behind the trees."},
        {"land.water", AT(land.water), look, {}, "", "The colour of the sea and the pond.", {}, {},
         WHEN(settings.land.coast || settings.land.pond > 0)},
        {"land.pond", AT(land.pond), look, {0, 10000}, "m", "The width of a pond in front of the tree, which mirrors it. At 0 there is none.",
         {0, 200}, {}, is_lit},
        {"land.bank", AT(land.bank), look, {0, 10000}, "m", "The distance from the tree to the water.", {0, 15}, {},
         WHEN(settings.land.pond > 0)},
        {"land.woods", AT(land.woods), look, {0, 0.3}, "", "The height of distant woods, as a share of the picture's.", {0, 0.12}},
        {"land.conifers", AT(land.conifers), look, {0, 1}, "", "The share of conifers in the distant woods.", {}, {},
         WHEN(settings.land.woods > 0)},
        {"land.snow", AT(land.snow), look, {0, 1}, "", "How much snow lies on the land and the trees in winter.", {}, {}, is_lit},
        {"land.litter", AT(land.litter), look, {0, 1}, "", "How thickly fallen leaves and petals lie under the trees.", {}, {},
         WHEN(settings.look.traits().lit && has_leaves(foliage) && !foliage.evergreen)},
        {"land.flowers", AT(land.flowers), look, {0, 1}, "", "How many flowers stand in the grass in spring and summer.", {}, {}, is_lit},
        {"land.flower", AT(land.flower), look, {}, "",
         "The colour of the flowers in the grass.", {}, {}, WHEN(settings.land.flowers > 0)},
        {"land.unit", AT(land.unit), viewing, {0.0001, 1000}, "m", "How many metres one unit of the scene is.", {0.005, 5}},

        {"land.stone", AT(land.stone), look, {}, "", "The colour of obstacles, and of stones.", {}, {},
         WHEN(!settings.obstacles.empty() || roots.depth > 0)},
        {"land.soil", AT(land.soil), look, {}, "", "The colour of the soil, where it is cut away.", {}, {}, WHEN(roots.depth > 0)},

        {"table.width", AT(land.table), look, {0, 1000}, "m", "The width of a table for the tree to stand on. At 0 there is none.", {0, 4}},
        {"table.colour", AT(land.timber), look, {}, "",
         "The colour of the table.", {}, {}, WHEN(settings.land.table > 0)},

        {"camera.yaw", AT(camera.yaw), viewing, {-720, 720}, "°", "The camera's angle round the tree.", {-180, 180}},
        {"camera.pitch", AT(camera.pitch), viewing, {0, 89}, "°",
         "The camera's angle above the ground, seen from the tree's foot."},
        {"camera.distance", AT(camera.distance), viewing, {0.2, 100}, "×",
         "The camera's distance, as a multiple of the scene's size. Nearer gives stronger perspective; under 0.7 it "
         "looks up into the crown.", {0.2, 10}},
        {"camera.zoom", AT(camera.zoom), viewing, {0.05, 500}, "×", "At 1 the whole tree is framed.", {0.2, 20}},
        {"camera.span", AT(camera.span), viewing, {0, 1e7}, "units",
         "The picture's height, which fixes the scale, so that a tree is seen to grow into it. At 0 the picture is "
         "fitted to the tree.", DYNAMIC_RANGE(between(0, 3 * stature_of(species.habit)))},
        {"camera.aperture", AT(camera.aperture), viewing, {0, 5000}, "mm",
         "The width of the lens, which is focused on the tree. Wider blurs the distance more; at 0 all is sharp.",
         {0, 300}, {}, is_lit},
        {"camera.pan_x", AT(camera.pan_x), viewing, {-100, 100}, "", "Moves the frame right, in tree heights.", {-1, 1}},
        {"camera.pan_y", AT(camera.pan_y), viewing, {-100, 100}, "", "Moves the frame up, in tree heights.", {-1, 1}},
        {"camera.aside", AT(camera.aside), viewing, {-1, 1}, "",
         "Moves the tree sideways when the picture has width to spare: -1 is the left, and 1 the right.",
         {}, {}, is_outdoors},
        {"camera.fill", AT(camera.fill), viewing, {0.5, 3}, "",
         "The share of an upright picture's width that the tree takes. Over 1, its sides are cropped.", {0.7, 1.5}, {},
         WHEN(settings.picture_size.y > 0.8 * settings.picture_size.x && settings.camera.span == 0)},
        {"camera.foreground", AT(camera.foreground), viewing, {0, 2}, "",
         "How much of the land or the table is framed below the tree, in tree heights.", {0, 1}, {}, is_lit},
        {"camera.turntable", AT(camera.turntable), viewing, {-3600, 3600}, "°/s",
         "The speed at which the camera circles the scene.", {-60, 60}},

        {"picture.width", AT(picture_size.x), viewing, {1, limit::picture_side}, "px",
         "The width of stills and recordings.", {160, 3840}},
        {"picture.height", AT(picture_size.y), viewing, {1, limit::picture_side}, "px",
         "The height of stills and recordings.", {160, 3840}},
        {"picture.quality", AT(quality), viewing, {}, "",
         "Draft is quick and coarse. Best adds up many samples of the sun, the sky and the lens, and is some twenty "
         "times as slow as good.", {}, {"draft", "good", "best"}, is_lit},

        {"film.seconds", AT(film.seconds), viewing, {0, limit::frames}, "s",
         "A recording's length. At 0 it is the time that growth takes plus film.hold; a loop or a sweep takes 8 "
         "seconds, and the life loop 12.", {0, 30}},
        {"film.fps", AT(film.fps), viewing, {0, limit::fps}, "fps",
         "Frames a second, or a ratio such as \"30000/1001\". At 0 it is 25 for GIF, WebP and APNG, and otherwise 30.", {0, 60}},
        {"film.loop", AT(film.loop), viewing, {}, "", "Makes a film that ends where it began.", {},
         {"none", "wind", "turntable", "year", "day", "life", "sweep"}},
        {"film.hold", AT(film.hold), viewing, {0, limit::frames}, "s",
         "How much of the recording's length is a pause on the finished tree.",
         {0, 5}, {}, WHEN(settings.film.loop == Loop::none)},
        {"film.bounce", AT(film.bounce), viewing, {}, "", "Plays the film forward and then backward.", {}, {},
         WHEN(settings.film.loop == Loop::none)},
        {"film.camera", AT(film.camera), viewing, {}, "",
         "Still frames the full-grown tree throughout; follow starts close on the seedling and pulls back as it grows; "
         "settle starts on the seed, and comes to rest early for the tree to grow into the picture.", {},
         {"still", "follow", "settle"}},
        {"film.pace", AT(film.pace), viewing, {}, "",
         "Even gives every step the same time. Life lingers on the first years with their seasons, on edits and cuts, "
         "and on the last year.", {}, {"even", "life"}},
        {"film.poster", AT(film.poster), viewing, {}, "",
         "A GIF, WebP or APNG that repeats starts on the grown tree, so that is what a preview shows.", {}, {},
         WHEN(settings.film.loop == Loop::none)},
        {"film.caption", AT(film.caption), viewing, {}, "", "Writes the year and the tree's height in a corner."},
        {"film.loss", AT(film.loss), viewing, {0, 4}, "",
         "How much detail a GIF, an animated WebP or a video may give up to be smaller. At 1 it is hard to see."},
        {"film.gif_limit", AT(film.gif_limit), viewing, {0, 1e6}, "MB",
         "The file size that a GIF or a WebP is reduced to fit, unless you have chosen a length, a frame rate or a picture "
         "size. At 0 there is no limit.", {0, 25}},

        {"limits.segments", AT(segment_limit), planting, {1, 20'000'000}, "",
         "Growth ends when the scene has this many living segments.", {1000, 8'000'000}},
    };
    // clang-format on
}

}  // namespace sapwood::rows
