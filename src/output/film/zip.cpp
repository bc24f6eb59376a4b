// A zip of PNG frames. They are already compressed, so they are stored without deflate.
#include <libdeflate.h>

#include "base/bytes.hpp"
#include "io/png.hpp"
#include "output/film/offscreen_renderer.hpp"
#include "output/formats.hpp"

namespace sapwood {
namespace {

constexpr int most_entries = 0xfffe;
constexpr std::uint64_t most_bytes = 0xff000000;  // offsets have 32 bits, and the directory comes after

class ZipWriter {
public:
    explicit ZipWriter(PendingFile& file) : file_(file) {}

    void add(const std::string& name, std::string_view bytes) {
        constexpr int version = 10, new_year_1980 = 0x21;  // a fixed date makes the output reproducible
        const std::string facts =
            little_endian({{version, 2}, {0, 6}, {new_year_1980, 2}}) +
            little_endian(
                {{libdeflate_crc32(0, bytes.data(), bytes.size()), 4}, {bytes.size(), 4}, {bytes.size(), 4}}) +
            little_endian({{name.size(), 2}, {0, 2}});
        directory_ +=
            "PK\1\2" + little_endian({{version, 2}}) + facts + little_endian({{0, 6}, {0, 4}, {offset_, 4}}) + name;
        const std::string header = "PK\3\4" + facts + name;
        offset_ += header.size() + bytes.size();
        if (offset_ > most_bytes) refuse("a .zip holds at most 4 GB; make the film smaller, or record to a folder");
        file_.write(header);
        file_.write(bytes);
        ++entries_;
    }

    void close() {
        file_.write(
            directory_ + "PK\5\6" +
            little_endian({{0, 4}, {entries_, 2}, {entries_, 2}, {directory_.size(), 4}, {offset_, 4}, {0, 2}}));
    }

private:
    PendingFile& file_;
    std::string directory_;
    std::uint64_t offset_ = 0, entries_ = 0;
};

}  // namespace

double record_zip(const Job& job, const Host& host) {
    PendingFile file(job.target, job.existing);
    OffscreenRenderer renderer(job.scene, usual_fps_of_frames, host);
    const Film& film = renderer.film();
    if (film.frames() > most_entries) refuse("a .zip holds at most {} frames; record to a folder", most_entries);
    for (const std::string& notice : film.notices()) host.notice(notice);
    ZipWriter zip(file);
    WorkQueue encoder(1);
    for (int frame = 0; frame < film.frames(); ++frame) {
        encoder.push([&zip, frame, scene = film.scene_of(frame), image = renderer.draw(frame)] {
            zip.add(frame_name(frame), encode_png(image, &scene));
        });
        host.progress(frame + 1, film.frames());
    }
    encoder.finish();
    zip.close();
    stop_if(host.cancelled);
    const double bytes = file.size();
    file.commit();
    return bytes;
}

}  // namespace sapwood
