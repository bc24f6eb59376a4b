#pragma once

#include "render/gl/instance_texture.hpp"
#include "scenery/countryside.hpp"
#include "scenery/sky_light.hpp"
#include "view/frame.hpp"

namespace sapwood {

// What a scattering sky and its land are drawn from. Each part is made again only when its own inputs change.
class LandscapeTextures {
public:
    void prepare(const Frame& frame);
    void bind() const;

    // These need `prepare` to have seen a scattering sky.
    const SkyLight& light() const { return *light_; }
    const Countryside::Plan& plan() const { return *plan_; }
    const InstanceTexture& far_trees() const { return far_trees_; }
    int far_tree_count() const { return far_tree_count_; }

    // Changes whenever the sky or the land does.
    int revision() const { return revision_; }

private:
    gl::Texture sky_view_, billows_, relief_, impostors_, sward_, canopy_;
    InstanceTexture far_trees_;
    int far_tree_count_ = 0, revision_ = 0;
    std::optional<SkyLight> light_;
    std::pair<Sky, float> lit_by_;  // and the sun's elevation
    std::optional<Countryside::Plan> plan_;
    std::weak_ptr<const StandGeometry> in_canopy_;
};

}  // namespace sapwood
