// Prints an LCIO or StdHep file as dump.cc does. S: helicity, colours, charge. N: runs and events in the index.
#include <cstdio>
#include <memory>
#include <string>
#include <EVENT/LCCollection.h>
#include <EVENT/MCParticle.h>
#include <IMPL/LCEventImpl.h>
#include <IOIMPL/LCFactory.h>
#include <UTIL/LCStdHepRdr.h>

static void dump(const EVENT::LCEvent& event, const std::string& processKey) {
  const EVENT::LCParameters& values = event.getParameters();
  std::printf("E %.17g %d %.17g", values.getFloatVal("crossSection") / 1e3, values.getIntVal(processKey), event.getWeight());
  if (values.getNFloat("weight_alt1") > 0) std::printf(" %.17g", values.getFloatVal("weight_alt1"));
  EVENT::LCCollection* particles = event.getCollection("MCParticle");
  for (int i = 0; i < particles->getNumberOfElements(); i++) {
    auto* one = static_cast<EVENT::MCParticle*>(particles->getElementAt(i));
    const double* p = one->getMomentum();
    std::printf("\nP %d %d %d %.17g %.17g %.17g %.17g", one->getPDG(), one->getGeneratorStatus(),
                one->getParents().size() == 1 ? one->getParents()[0]->getPDG() : 0, p[0], p[1], p[2], one->getEnergy());
    std::printf("\nS %d %g %d %d %.9g", one->getPDG(), one->getSpin()[2], one->getColorFlow()[0], one->getColorFlow()[1],
                one->getCharge());
  }
  std::printf("\n");
}

int main(int, char** arguments) {
  std::string name = arguments[1];
  if (name.find(".stdhep") != std::string::npos) {
    UTIL::LCStdHepRdr reader(name.c_str());
    try {
      while (true) {
        IMPL::LCEventImpl event;
        reader.updateNextEvent(&event);
        dump(event, "_idrup");
      }
    } catch (IO::EndOfDataException&) {
      return 0;
    }
  }
  // With direct access, as ddsim reads.
  std::unique_ptr<IO::LCReader> reader(IOIMPL::LCFactory::getInstance()->createLCReader(IO::LCReader::directAccess));
  reader->open(name);
  int events = reader->getNumberOfEvents();
  std::printf("N %d %d\n", reader->getNumberOfRuns(), events);
  for (int number = 1; number <= events; number++) {
    dump(number % 3 == 0 ? *reader->readEvent(1, number) : *reader->readNextEvent(), "ProcessID");
  }
}
