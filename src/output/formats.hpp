#pragma once

#include "output/job.hpp"
#include "scene/stage.hpp"

// One function, and one file, a format. job.cpp chooses among them.
namespace sapwood {

// What a still is made from.
struct Still {
    const Job& job;
    const Host& host;
    Replay& replay;
    const Stand& stand;
    Shot shot;

    Picture picture() const {
        Scene scene = job.scene;
        if (job.plotter) scene.settings.look.detail = Detail::full;  // a pen draws every twig
        return shoot(replay, scene, shot, host.cancelled);
    }
};

void write_png(const Still& still, PendingFile& file);
void write_svg(const Still& still, PendingFile& file);
void write_glb(const Still& still, PendingFile& file);
void write_csv(const Still& still, PendingFile& file);

void record_gif(const Job& job, const Host& host);
void record_mp4(const Job& job, const Host& host);
void record_frames(const Job& job, const Host& host);

}  // namespace sapwood
