#pragma once

#include "output/job.hpp"
#include "scene/frame_builder.hpp"

// One function, and one file, a format. job.cpp chooses among them.
namespace sapwood {

// What a still is made from.
struct Still {
    const Job& job;
    const Host& host;
    FrameBuilder& builder;
    const Stand& stand;
    Shot shot;
};

void write_png(const Still& still, PendingFile& file);
void write_svg(const Still& still, PendingFile& file);
void write_glb(const Still& still, PendingFile& file);
void write_csv(const Still& still, PendingFile& file);

void record_gif(const Job& job, const Host& host);
void record_mp4(const Job& job, const Host& host);
void record_frames(const Job& job, const Host& host);

}  // namespace sapwood
