// Prints what HepMC3 reads from an LHE, HepMC3 or HepMC2 file.
// E: cross section, process, weights. P: code, status, the code of a resonance that is its mother, momentum.
// HepMC only, as converters read it. B: beams, their energy, the status of what enters the signal vertex, run attributes.
// S: the helicity from "spin" and from "theta" and "phi", and the mass from the four-momentum.
#include <cmath>
#include <cstdio>
#include <string>

#include <HepMC3/GenEvent.h>
#include <HepMC3/GenParticle.h>
#include <HepMC3/GenVertex.h>
#include <HepMC3/LHEF.h>
#include <HepMC3/ReaderAscii.h>
#include <HepMC3/ReaderAsciiHepMC2.h>

static void dumpLhe(const std::string& name) {
  LHEF::Reader reader(name);
  double sigma = 0;
  for (double part : reader.heprup.XSECUP) sigma += part;
  while (reader.readEvent()) {
    const LHEF::HEPEUP& event = reader.hepeup;
    std::printf("E %.17g %d", sigma, event.IDPRUP);
    for (const auto& weight : event.weights) std::printf(" %.17g", weight.first);
    for (int i = 0; i < event.NUP; i++) {
      int mother = event.MOTHUP[i].first;
      const std::vector<double>& p = event.PUP[i];
      std::printf("\nP %ld %d %ld %.17g %.17g %.17g %.17g", event.IDUP[i], event.ISTUP[i],
                  mother > 2 ? event.IDUP[mother - 1] : 0, p[0], p[1], p[2], p[3]);
    }
    std::printf("\n");
  }
}

static void dumpHepMc(HepMC3::Reader&& reader, bool attributes) {
  for (HepMC3::GenEvent event; reader.read_event(event) && !reader.failed();) {
    std::printf("E %.17g %d", event.cross_section()->xsec(),
                event.attribute<HepMC3::IntAttribute>("signal_process_id")->value());
    for (double weight : event.weights()) std::printf(" %.17g", weight);
    if (attributes) {
      auto beams = event.beams();
      int signal = event.attribute<HepMC3::IntAttribute>("signal_process_vertex")->value();
      std::printf("\nB %zu %.17g %d", beams.size(), (beams[0]->momentum() + beams[1]->momentum()).m(),
                  event.vertices().at(-signal - 1)->particles_in().at(1)->status());
      for (const char* name : {"sqrt_s", "polarization_electron", "polarization_positron", "seed"}) {
        std::printf(" %.17g", event.run_info()->attribute<HepMC3::DoubleAttribute>(name)->value());
      }
    }
    for (const auto& particle : event.particles()) {
      if (particle->status() == 4 && particle->children().size() == 1) continue;
      auto parents = particle->parents();
      const HepMC3::FourVector& p = particle->momentum();
      std::printf("\nP %d %d %d %.17g %.17g %.17g %.17g", particle->pid(), particle->status(),
                  parents.size() == 1 && parents[0]->status() == 2 ? parents[0]->pid() : 0, p.px(), p.py(), p.pz(), p.e());
      float spin[3] = {};
      std::sscanf(particle->attribute_as_string("spin").c_str(), "%f %f %f", spin, spin + 1, spin + 2);
      auto theta = particle->attribute<HepMC3::DoubleAttribute>("theta");
      bool angles = theta && particle->attribute<HepMC3::DoubleAttribute>("phi");
      std::printf("\nS %g %g %.17g", spin[2], angles ? std::sin(theta->value()) : 0, p.m());
    }
    std::printf("\n");
  }
}

int main(int, char** arguments) {
  std::string name = arguments[1];
  if (name.find(".lhe") != std::string::npos) {
    dumpLhe(name);
  } else if (name.find(".hepmc2") != std::string::npos) {
    dumpHepMc(HepMC3::ReaderAsciiHepMC2(name), false);
  } else {
    dumpHepMc(HepMC3::ReaderAscii(name), true);
  }
}
