#pragma once

#include "output/formats.hpp"

// Foretells the size of a film's file, and gives up quality to make it fit.
namespace sapwood {

// The frames that sample_size draws.
inline constexpr int size_samples = 21;

// The job's own limit in bytes, or else its scene's, if that applies.
std::optional<double> limit_of(const Job& job, const FilmFormat& format);

// In bytes. It reports the frames that it draws as progress.
double sample_size(Job job, const FilmFormat& format, const Host& host);

// Aims at `share` times the present size. Refuses if nothing is left to give up.
void shrink(Job& job, const FilmFormat& format, double share);

// Whether shrink_by_samples will draw anything.
bool is_worth_sampling(const Job& job, const FilmFormat& format);

// Shrinks the job to its limit by estimates, which cost far less than recording a long film twice.
void shrink_by_samples(Job& job, const FilmFormat& format, const Host& host);

}  // namespace sapwood
