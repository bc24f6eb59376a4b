#include "base/errors.hpp"
#include "scene/assets/assets.hpp"
#include "scene/files/event_reader.hpp"
#include "scene/files/scene_file.hpp"
#include "scene/film/sweep.hpp"
#include "scene/parameters/compound_values.hpp"
#include "scene/parameters/values.hpp"

namespace sapwood {
namespace {

std::string line_for(const Settings& settings, Address address, Comments comments) {
    const Parameter& parameter = *address.parameter;
    if (parameter.key == "obstacles" && !settings.obstacles.empty()) return "";  // they get tables of their own
    const std::string line = fmt::format("{} = {}", parameter.name(), format_value(parameter, get(settings, address)));
    if (comments == Comments::without) return line + "\n";
    return fmt::format("{:<28} # {} ({}{}{})\n", line, parameter.help, describe_range(parameter),
                       parameter.unit.empty() ? "" : " ", parameter.unit);
}

std::string sections_of(const Settings& settings, int kind, Comments comments) {
    std::string text;
    for (const Section& section : sections()) {
        std::string lines;
        for (const Parameter& parameter : parameters())
            if (parameter.section() == section.name && (kind < 0 || parameter.of_species()))
                lines += line_for(settings, {&parameter, kind}, comments);
        if (!lines.empty() && !section.name.empty())
            text += fmt::format("\n[{}{}]\n", kind < 0 ? "" : "kinds.", section.name);
        text += lines;
    }
    return text;
}

std::string time_of(const auto& event) {
    return event.year ? fmt::format("year = {}", *event.year) : fmt::format("step = {}", event.step);
}

std::string text_of(const Cut& cut) {
    std::string text = fmt::format("\n[[cuts]]\n{}\n", time_of(cut));
    const auto& [above, outside] = cut.confines;
    if (!cut.confines.any()) text += fmt::format("branch = \"{}\"\n", branch_name(cut.branch, cut.of_living_wood));
    if (above) text += fmt::format("above = {}\n", *above);
    if (outside) text += fmt::format("outside = {{{}}}\n", format_obstacle(*outside, ", "));
    if (cut.every > 0) text += fmt::format("every = {}\n", cut.every);
    if (cut.tree) text += fmt::format("tree = {}\n", *cut.tree);
    return text;
}

std::string text_of(const Tie& tie) {
    const Key* key = std::get_if<Key>(&tie.limb);
    return fmt::format("\n[[ties]]\n{}\nbranch = {}\ndirection = {}\n", time_of(tie),
                       key ? format_text(branch_name(*key, true)) : format_point(std::get<vec3>(tie.limb)),
                       format_point(tie.direction));
}

std::string text_of(const Difference& difference) {
    return fmt::format("\n[[compare]]\nkey = \"{}\"\nvalue = {}\n", key_of(difference.address),
                       format_value(*difference.address.parameter, difference.value));
}

std::string text_of(const Lesson& lesson) {
    return fmt::format("\n[lesson]\nnumber = {}\ntitle = {}\ntext = {}\nslider = \"{}\"\n", lesson.number,
                       format_text(lesson.title), format_text(lesson.text), key_of(lesson.slider));
}

std::string text_of(const Edit& edit) {
    return fmt::format("\n[[edits]]\n{}\nkey = \"{}\"\nvalue = {}\n{}", time_of(edit), key_of(edit.address),
                       format_value(*edit.address.parameter, edit.value),
                       edit.glide > 0 ? fmt::format("glide = {}\n", edit.glide) : "");
}

std::string text_of(const CameraKey& key) {
    std::string text = fmt::format("\n[[camera_keys]]\ntime = {}\n", key.time);
    for (const auto& [parameter, value] : key.values)
        text += fmt::format("{} = {}\n", parameter->name(), format_value(*parameter, value));
    return text;
}

std::string text_of(const Carried& carried) {
    constexpr std::size_t line = 116;
    std::string text = fmt::format("\n[[carried]]\nkey = \"{}\"\nname = {}\n", carried.key, format_text(carried.name));
    if (!carried.font.empty()) text += fmt::format("font = {}\n", format_text(carried.font));
    text += "data = '''";
    for (std::size_t at = 0; at < carried.data.size(); at += line) text.append("\n").append(carried.data, at, line);
    return text + "'''\n";
}

}  // namespace

std::string write_scene(const Scene& scene, Comments comments) {
    std::string text = fmt::format("{}\nformat = {}\n", scene_opening, scene_format);
    text += sections_of(scene.settings, -1, comments);
    for (int kind = 0; kind < std::ssize(scene.settings.kinds); ++kind)
        text += fmt::format("\n[[kinds]]\nname = \"{}\"\n{}", scene.settings.kinds[kind].name,
                            sections_of(scene.settings, kind, Comments::without));
    for (const Obstacle& obstacle : scene.settings.obstacles)
        text += fmt::format("\n[[obstacles]]\n{}\n", format_obstacle(obstacle, "\n"));
    if (const auto& shot = scene.shot) {
        const Framing& framing = shot->framing;
        text += fmt::format("\n[shot]\nage = {}\nclock = {}\nsize = {}\nleft = {}\nbottom = {}\nright = {}\ntop = {}\n",
                            shot->age, shot->clock, framing.size, framing.low.x, framing.low.y, framing.high.x,
                            framing.high.y);
        if (shot->cleared >= 0) text += fmt::format("cleared = {}\n", shot->cleared);
    }
    for (const Sweep& sweep : scene.sweeps)
        text +=
            fmt::format("\n[[sweeps]]\nkey = \"{}\"\nfrom = {}\nto = {}\nease = {}\ngrow = {}\n", key_of(sweep.address),
                        format_end(sweep.from), format_end(sweep.to), sweep.ease, sweep.grow);
    for (const CameraKey& key : scene.camera_keys) text += text_of(key);
    for (const Edit& edit : scene.edits) text += text_of(edit);
    for (const Cut& cut : scene.cuts) text += text_of(cut);
    for (const Tie& tie : scene.ties) text += text_of(tie);
    for (const Difference& difference : scene.compared) text += text_of(difference);
    if (scene.lesson) text += text_of(*scene.lesson);
    for (const Carried& carried : carried_by(scene)) text += text_of(carried);
    return text + fmt::format("\n{}\n", scene_closing);
}

std::string first_difference(const Scene& a, const Scene& b) {
    if (a.settings.kinds.size() != b.settings.kinds.size()) return "the number of kinds";
    if (a.sweeps != b.sweeps) return "the sweeps";
    if (a.camera_keys != b.camera_keys) return "the camera keys";
    // The film's values come first, because they change others.
    for (const bool of_film : {true, false})
        for (int kind = -1; kind < std::ssize(a.settings.kinds); ++kind)
            for (const Parameter& parameter : parameters()) {
                const Address address{&parameter, kind};
                const Value in_a = get(a.settings, address), in_b = get(b.settings, address);
                if (in_a != in_b && of_film == (parameter.section() == "film"))
                    return fmt::format("{} ({}, not {})", key_of(address), format_value(parameter, in_a),
                                       format_value(parameter, in_b));
            }
    if (a.edits != b.edits) return "the edits";
    if (a.cuts != b.cuts) return "the cuts";
    if (a.ties != b.ties) return "the ties";
    if (a.compared != b.compared) return "what is compared";
    return "";
}

}  // namespace sapwood
