// Prints a line for each event of a Delphes file: E, the cross section and the weight where the file has them, the
// mass that recoils against two muons at 240 GeV or 0, and any further weights.
R__LOAD_LIBRARY(libDelphes)

double first(TTree* tree, const char* name) {
  TLeaf* leaf = tree->GetLeaf(name);
  return leaf != nullptr && leaf->GetLen() > 0 ? leaf->GetValue(0) : 0;
}

void delphes(const char* name) {
  TFile file(name);
  TTree* tree = file.Get<TTree>("Delphes");
  bool lhe = tree->GetBranch("EventLHEF") != nullptr;
  tree->SetBranchStatus("*", false);
  for (const char* branch : {"Event*", "Weight*", "Muon*"}) {
    unsigned found;
    tree->SetBranchStatus(branch, true, &found);
  }
  for (Long64_t entry = 0; entry < tree->GetEntries(); entry++) {
    tree->GetEntry(entry);
    TLorentzVector rest(0, 0, 0, 240);
    TLeaf* pt = tree->GetLeaf("Muon.PT");
    for (int i = 0; i < 2 && pt->GetLen() == 2; i++) {
      TLorentzVector muon;
      muon.SetPtEtaPhiM(pt->GetValue(i), tree->GetLeaf("Muon.Eta")->GetValue(i), tree->GetLeaf("Muon.Phi")->GetValue(i), 0);
      rest -= muon;
    }
    printf("E %.8g %.8g %g", first(tree, lhe ? "EventLHEF.CrossSection" : "Event.CrossSection"),
           first(tree, lhe ? "EventLHEF.Weight" : "Event.Weight"), pt->GetLen() == 2 ? rest.M() : 0);
    TLeaf* weights = tree->GetLeaf(lhe ? "WeightLHEF.Weight" : "Weight.Weight");
    for (int i = 0; weights != nullptr && i < weights->GetLen(); i++) printf(" %.8g", weights->GetValue(i));
    printf("\n");
  }
}
