<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="lac_feedback" name="lac operon with its enzyme">
    <notes>
      <body xmlns="http://www.w3.org/1999/xhtml">
        <p>The operon makes an enzyme, which turns lactose into allolactose, which takes the repressor off the operon. The constants are illustrative.</p>
      </body>
    </notes>
    <listOfCompartments>
      <compartment id="cell" spatialDimensions="3" size="1" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="O" compartment="cell" initialConcentration="1" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="O_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="O_RNAP_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="O_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="O_LacI" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="RNAP" compartment="cell" initialConcentration="100" hasOnlySubstanceUnits="false" boundaryCondition="true" constant="false"/>
      <species id="CRP" compartment="cell" initialConcentration="40" hasOnlySubstanceUnits="false" boundaryCondition="true" constant="false"/>
      <species id="LacI" compartment="cell" initialConcentration="100" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="LacI_Allo" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="mRNA" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="LacZ" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="LacZ_Lactose" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="Lactose" compartment="cell" initialConcentration="500" hasOnlySubstanceUnits="false" boundaryCondition="true" constant="false"/>
      <species id="Allo" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="a10" value="0.5" constant="true"/>
      <parameter id="a01" value="200" constant="true"/>
      <parameter id="a21" value="2" constant="true"/>
      <parameter id="a12" value="5" constant="true"/>
      <parameter id="a30" value="2" constant="true"/>
      <parameter id="a03" value="100" constant="true"/>
      <parameter id="a23" value="0.5" constant="true"/>
      <parameter id="a32" value="10" constant="true"/>
      <parameter id="a40" value="2" constant="true"/>
      <parameter id="a04" value="8" constant="true"/>
      <parameter id="gamma1" value="0.05" constant="true"/>
      <parameter id="gamma2" value="0.5" constant="true"/>
      <parameter id="d_mRNA" value="0.01" constant="true"/>
      <parameter id="k_translate" value="0.02" constant="true"/>
      <parameter id="d_LacZ" value="0.002" constant="true"/>
      <parameter id="kon" value="0.2" constant="true"/>
      <parameter id="koff" value="180" constant="true"/>
      <parameter id="kcat" value="20" constant="true"/>
      <parameter id="k_induce" value="0.05" constant="true"/>
      <parameter id="k_release" value="20" constant="true"/>
      <parameter id="d_Allo" value="0.2" constant="true"/>
    </listOfParameters>
    <listOfReactions>
      <reaction id="bind_RNAP" reversible="true">
        <listOfReactants>
          <speciesReference species="O" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="O_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> a10 </ci>
                  <ci> O </ci>
                  <ci> RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> a01 </ci>
                  <ci> O_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_CRP_after_RNAP" reversible="true">
        <listOfReactants>
          <speciesReference species="O_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="O_RNAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> a21 </ci>
                  <ci> O_RNAP </ci>
                  <ci> CRP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> a12 </ci>
                  <ci> O_RNAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_CRP" reversible="true">
        <listOfReactants>
          <speciesReference species="O" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="O_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> a30 </ci>
                  <ci> O </ci>
                  <ci> CRP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> a03 </ci>
                  <ci> O_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_RNAP_after_CRP" reversible="true">
        <listOfReactants>
          <speciesReference species="O_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="O_RNAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> a23 </ci>
                  <ci> O_CRP </ci>
                  <ci> RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> a32 </ci>
                  <ci> O_RNAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_LacI" reversible="true">
        <listOfReactants>
          <speciesReference species="O" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="O_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> a40 </ci>
                  <ci> O </ci>
                  <ci> LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> a04 </ci>
                  <ci> O_LacI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="transcribe" reversible="false">
        <listOfProducts>
          <speciesReference species="mRNA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="O_RNAP"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma1 </ci>
              <ci> O_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="transcribe_activated" reversible="false">
        <listOfProducts>
          <speciesReference species="mRNA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="O_RNAP_CRP"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma2 </ci>
              <ci> O_RNAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="mRNA_decays" reversible="false">
        <listOfReactants>
          <speciesReference species="mRNA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> d_mRNA </ci>
              <ci> mRNA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="translate" reversible="false">
        <listOfProducts>
          <speciesReference species="LacZ" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="mRNA"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_translate </ci>
              <ci> mRNA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="LacZ_decays" reversible="false">
        <listOfReactants>
          <speciesReference species="LacZ" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> d_LacZ </ci>
              <ci> LacZ </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="LacZ_Lactose_decays" reversible="false">
        <listOfReactants>
          <speciesReference species="LacZ_Lactose" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> d_LacZ </ci>
              <ci> LacZ_Lactose </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_Lactose" reversible="true">
        <listOfReactants>
          <speciesReference species="LacZ" stoichiometry="1" constant="true"/>
          <speciesReference species="Lactose" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="LacZ_Lactose" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon </ci>
                  <ci> LacZ </ci>
                  <ci> Lactose </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> koff </ci>
                  <ci> LacZ_Lactose </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="turn" reversible="false">
        <listOfReactants>
          <speciesReference species="LacZ_Lactose" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="LacZ" stoichiometry="1" constant="true"/>
          <speciesReference species="Allo" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kcat </ci>
              <ci> LacZ_Lactose </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="induce" reversible="true">
        <listOfReactants>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="Allo" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="LacI_Allo" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> k_induce </ci>
                  <ci> LacI </ci>
                  <ci> Allo </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> k_release </ci>
                  <ci> LacI_Allo </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="Allo_decays" reversible="false">
        <listOfReactants>
          <speciesReference species="Allo" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> d_Allo </ci>
              <ci> Allo </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
