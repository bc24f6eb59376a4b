// Approximates a looping wind by four terms of its Fourier series. Each uses two morph targets at a time, and
// glTF players need to support only eight at once.
#include <numeric>
#include <utility>

#include "model/motion.hpp"
#include "model/posed_plants.hpp"

namespace sapwood {
namespace {

constexpr int samples = 64, harmonics = 22, kept_harmonics = 4;
constexpr double longest_period = 16;  // seconds; the twigs' swaying is then the 18th harmonic

// (cos, sin) of 2 pi * harmonic * share, where `share` is the fraction of the loop that has passed.
vec2 phasor(int harmonic, double share) {
    const auto [sin, cos] = portable::sin_cos_degrees(360 * glm::fract(harmonic * share));
    return {cos, sin};
}

class Spectrum {
public:
    Spectrum(SceneState state, const Wind& wind, double period) {
        state.wind = wind;
        state.wind.loop = static_cast<float>(period);
        for (int i = 0; i < samples; ++i) {
            state.clock = period * i / samples;
            moments_.push_back(animate(state));
            circle_[i] = phasor(1, 1. * i / samples);
        }
    }

    void follow(const Pivot& pivot) {
        for (int i = 0; i < samples; ++i) path_[i] = moments_[i].wind_offset(pivot.place, pivot.sway, pivot.phase);
    }

    vec3 mean() const { return std::accumulate(path_.begin(), path_.end(), vec3(0)) / float{samples}; }

    // The Fourier coefficient of the cosine (part 0) or the sine (part 1).
    vec3 amplitude(int harmonic, int part) const {
        vec3 sum(0);
        for (int i = 0; i < samples; ++i) sum += path_[i] * circle_[harmonic * i % samples][part];
        return sum * (2.f / samples);
    }

private:
    std::vector<glsl::Animation> moments_;
    std::array<vec2, samples> circle_{};
    std::array<vec3, samples> path_{};
};

// Ranks harmonics by velocity (frequency * amplitude), because a small, quick motion is more noticeable than its
// amplitude suggests.
std::vector<int> dominant_harmonics(const Model& model, Spectrum& spectrum) {
    std::array<float, harmonics + 1> speeds{};
    const int stride = 1 + model.triangles() / 500;
    int number = 0;
    model.each_vertex([&](const Vertex& vertex) {
        if (number++ % stride != 0) return;
        spectrum.follow(*vertex.pivot);
        for (int k = 1; k <= harmonics; ++k)
            speeds[k] += k * (glm::length(spectrum.amplitude(k, 0)) + glm::length(spectrum.amplitude(k, 1)));
    });
    std::vector<int> order(harmonics);
    std::iota(order.begin(), order.end(), 1);
    std::ranges::stable_sort(order, std::greater(), [&](int k) { return speeds[k]; });
    order.resize(kept_harmonics);
    return order;
}

}  // namespace

// Some players clamp weights to [0, 1], and at rest all must be 0. So a harmonic has three targets, a third of a turn
// apart, and any of its phases is a positive sum of the nearest two.
MovingModel model_sway(const Clip& clip, const ModelOptions& options, Replay& replay, const CancelCheck& cancelled) {
    constexpr int phases = 3;
    constexpr float gain = 1.2f;  // over 2 / √3, which the largest weight would be without it
    const auto phase_of = [](int target) { return phasor(1, 1. * target / phases); };
    const Scene& scene = clip.scene;
    const Stand& stand = replay.seek(scene, step_at(scene.shot->age), cancelled);
    const SceneState shown = state_at(scene, stand, *scene.shot), state = at_rest(shown);
    MovingModel moving(std::make_unique<Model>(pose_plants(stand, state, cancelled), state, options), "wind",
                       phases * kept_harmonics);
    Motion& motion = moving.motion;

    const double periods = std::ceil(clip.seconds / longest_period);
    Spectrum spectrum(state, shown.wind, clip.seconds / periods);
    const std::vector<int> kept = dominant_harmonics(*moving.model, spectrum);
    for (int target = 0; target < phases * kept_harmonics; ++target)
        motion.targets.push_back({fmt::format("sway {}", target + 1)});
    const Pivot* followed = nullptr;
    moving.model->each_vertex([&](const Vertex& vertex) {
        const bool same = std::exchange(followed, vertex.pivot) == vertex.pivot;
        if (!same) spectrum.follow(*vertex.pivot);
        for (int target = 0; target < phases * kept_harmonics; ++target) {
            Motion::Offsets& offsets = motion.targets[target].offsets;
            const auto part = [&](int axis) {
                return gain * phase_of(target)[axis] * spectrum.amplitude(kept[target / phases], axis);
            };
            offsets.push_back(same ? offsets.back() : part(0) + part(1));
        }
        motion.base_offsets.push_back(spectrum.mean());
    });
    for (int frame = 0; frame <= clip.frames(); ++frame) {
        motion.times.push_back(static_cast<float>(frame * clip.seconds / clip.frames()));
        for (const int harmonic : kept) {
            const vec2 now = phasor(harmonic, periods * frame / clip.frames());
            const std::array along{glm::dot(now, phase_of(0)), glm::dot(now, phase_of(1)), glm::dot(now, phase_of(2))};
            for (const float share : along)
                motion.weights.push_back((share - std::ranges::min(along)) * 2 / (3 * gain));
        }
    }
    return moving;
}

}  // namespace sapwood
