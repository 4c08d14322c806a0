<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="loop_free_tree" name="Promoter with no loop">
    <notes>
      <body xmlns="http://www.w3.org/1999/xhtml">
        <p>The diagram of Example 5 of Kimura, Okano and Tanaka. The constants are illustrative.</p>
      </body>
    </notes>
    <listOfCompartments>
      <compartment id="cell" spatialDimensions="3" size="1" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="G" compartment="cell" initialConcentration="1" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="GA" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="GAB" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="GAC" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="GACD" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="GR" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="A" compartment="cell" initialConcentration="2" hasOnlySubstanceUnits="false" boundaryCondition="true" constant="false"/>
      <species id="B" compartment="cell" initialConcentration="1" hasOnlySubstanceUnits="false" boundaryCondition="true" constant="false"/>
      <species id="C" compartment="cell" initialConcentration="3" hasOnlySubstanceUnits="false" boundaryCondition="true" constant="false"/>
      <species id="D" compartment="cell" initialConcentration="0.5" hasOnlySubstanceUnits="false" boundaryCondition="true" constant="false"/>
      <species id="R" compartment="cell" initialConcentration="1.5" hasOnlySubstanceUnits="false" boundaryCondition="true" constant="false"/>
      <species id="mRNA" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="k10" value="40" constant="true"/>
      <parameter id="k01" value="60" constant="true"/>
      <parameter id="k21" value="30" constant="true"/>
      <parameter id="k12" value="20" constant="true"/>
      <parameter id="k31" value="25" constant="true"/>
      <parameter id="k13" value="90" constant="true"/>
      <parameter id="k43" value="80" constant="true"/>
      <parameter id="k34" value="15" constant="true"/>
      <parameter id="k50" value="35" constant="true"/>
      <parameter id="k05" value="45" constant="true"/>
      <parameter id="gamma2" value="0.2" constant="true"/>
      <parameter id="gamma4" value="1" constant="true"/>
      <parameter id="d_mRNA" value="0.02" constant="true"/>
    </listOfParameters>
    <listOfReactions>
      <reaction id="bind_A" reversible="true">
        <listOfReactants>
          <speciesReference species="G" stoichiometry="1" constant="true"/>
          <speciesReference species="A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="GA" stoichiometry="1" constant="true"/>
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
                  <ci> k10 </ci>
                  <ci> G </ci>
                  <ci> A </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> k01 </ci>
                  <ci> GA </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_B" reversible="true">
        <listOfReactants>
          <speciesReference species="GA" stoichiometry="1" constant="true"/>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="GAB" stoichiometry="1" constant="true"/>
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
                  <ci> k21 </ci>
                  <ci> GA </ci>
                  <ci> B </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> k12 </ci>
                  <ci> GAB </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_C" reversible="true">
        <listOfReactants>
          <speciesReference species="GA" stoichiometry="1" constant="true"/>
          <speciesReference species="C" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="GAC" stoichiometry="1" constant="true"/>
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
                  <ci> k31 </ci>
                  <ci> GA </ci>
                  <ci> C </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> k13 </ci>
                  <ci> GAC </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_D" reversible="true">
        <listOfReactants>
          <speciesReference species="GAC" stoichiometry="1" constant="true"/>
          <speciesReference species="D" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="GACD" stoichiometry="1" constant="true"/>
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
                  <ci> k43 </ci>
                  <ci> GAC </ci>
                  <ci> D </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> k34 </ci>
                  <ci> GACD </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_R" reversible="true">
        <listOfReactants>
          <speciesReference species="G" stoichiometry="1" constant="true"/>
          <speciesReference species="R" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="GR" stoichiometry="1" constant="true"/>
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
                  <ci> k50 </ci>
                  <ci> G </ci>
                  <ci> R </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> k05 </ci>
                  <ci> GR </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="transcribe_B" reversible="false">
        <listOfProducts>
          <speciesReference species="mRNA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="GAB"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma2 </ci>
              <ci> GAB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="transcribe_D" reversible="false">
        <listOfProducts>
          <speciesReference species="mRNA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="GACD"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma4 </ci>
              <ci> GACD </ci>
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
    </listOfReactions>
  </model>
</sbml>
