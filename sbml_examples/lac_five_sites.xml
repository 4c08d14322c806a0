<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="lac_model" name="lac operon with five sites">
    <notes>
      <body xmlns="http://www.w3.org/1999/xhtml">
        <p>Three operators, any two of which one repressor tetramer can join in a DNA loop; the CAP site; and the promoter. The rules and constants are illustrative, not measured. Concentrations are in nM and time is in seconds.</p>
      </body>
    </notes>
    <listOfCompartments>
      <compartment id="cell" spatialDimensions="3" size="1" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="lac" compartment="cell" initialConcentration="1" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O2_LacI" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O3_LacI" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__CAP_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O2_LacI" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O3_LacI" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__CAP_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O2_LacI" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O3_LacI" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O2_LacI__O3_LacI" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O2_LacI__CAP_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O2_LacI__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O2_O3_LacI" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O3_LacI__CAP_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O3_LacI__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__CAP_CRP__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O2_LacI__O3_LacI" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O2_LacI__CAP_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O2_LacI__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O3_LacI__O2_LacI" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O2_O3_LacI" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O3_LacI__CAP_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O3_LacI__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O2_LacI__O3_LacI" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__CAP_CRP__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O2_LacI__CAP_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O3_LacI__CAP_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O2_LacI__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O3_LacI__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O2_LacI__O3_LacI__CAP_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O2_LacI__O3_LacI__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O2_LacI__CAP_CRP__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O2_O3_LacI__CAP_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O2_O3_LacI__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O3_LacI__CAP_CRP__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O2_LacI__O3_LacI__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O3_LacI__O2_LacI__CAP_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O2_O3_LacI__CAP_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O3_LacI__O2_LacI__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O2_O3_LacI__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O2_LacI__O3_LacI__CAP_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O2_LacI__O3_LacI__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O2_LacI__CAP_CRP__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O3_LacI__CAP_CRP__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O2_O3_LacI__CAP_CRP__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O3_LacI__O2_LacI__CAP_CRP__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O2_O3_LacI__CAP_CRP__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O2_LacI__O3_LacI__CAP_CRP__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="LacI" compartment="cell" initialConcentration="0.2" hasOnlySubstanceUnits="false" boundaryCondition="true" constant="false"/>
      <species id="CRP" compartment="cell" initialConcentration="50" hasOnlySubstanceUnits="false" boundaryCondition="true" constant="false"/>
      <species id="RNAP" compartment="cell" initialConcentration="500" hasOnlySubstanceUnits="false" boundaryCondition="true" constant="false"/>
      <species id="mRNA" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="K_LacI_O1" value="0.5" constant="true"/>
      <parameter id="K_LacI_O2" value="2.5" constant="true"/>
      <parameter id="K_LacI_O3" value="50" constant="true"/>
      <parameter id="K_CRP" value="20" constant="true"/>
      <parameter id="K_RNAP" value="5000" constant="true"/>
      <parameter id="omega_O1_P" value="0.01" constant="true"/>
      <parameter id="J_O1_O2" value="30" constant="true"/>
      <parameter id="J_O1_O3" value="400" constant="true"/>
      <parameter id="J_O2_O3" value="20" constant="true"/>
      <parameter id="omega_CAP_P" value="30" constant="true"/>
      <parameter id="kon_LacI_O1" value="20" constant="true"/>
      <parameter id="kon_LacI_O2" value="20" constant="true"/>
      <parameter id="kon_LacI_O3" value="20" constant="true"/>
      <parameter id="kon_CRP" value="0.5" constant="true"/>
      <parameter id="kon_RNAP" value="0.01" constant="true"/>
      <parameter id="gamma_1" value="0.3" constant="true"/>
      <parameter id="decay_mRNA" value="0.003" constant="true"/>
    </listOfParameters>
    <listOfReactions>
      <reaction id="bind_1" reversible="true">
        <listOfReactants>
          <speciesReference species="lac" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> LacI </ci>
                  <ci> lac </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O1 </ci>
                  <ci> K_LacI_O1 </ci>
                  <ci> lac__O1_LacI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_2" reversible="true">
        <listOfReactants>
          <speciesReference species="lac" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> LacI </ci>
                  <ci> lac </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O2_LacI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_3" reversible="true">
        <listOfReactants>
          <speciesReference species="lac" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> LacI </ci>
                  <ci> lac </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O3_LacI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_4" reversible="true">
        <listOfReactants>
          <speciesReference species="lac" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_CRP </ci>
                  <ci> CRP </ci>
                  <ci> lac </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_CRP </ci>
                  <ci> K_CRP </ci>
                  <ci> lac__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_5" reversible="true">
        <listOfReactants>
          <speciesReference species="lac" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_RNAP </ci>
                  <ci> RNAP </ci>
                  <ci> lac </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_RNAP </ci>
                  <ci> K_RNAP </ci>
                  <ci> lac__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_6" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O1_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O1_LacI__O2_LacI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_7" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O1_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O1_LacI__O3_LacI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_8" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_CRP </ci>
                  <ci> CRP </ci>
                  <ci> lac__O1_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_CRP </ci>
                  <ci> K_CRP </ci>
                  <ci> lac__O1_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_9" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_RNAP </ci>
                  <ci> RNAP </ci>
                  <ci> lac__O1_LacI </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_RNAP </ci>
                    <ci> K_RNAP </ci>
                    <ci> lac__O1_LacI__P_RNAP </ci>
                  </apply>
                  <ci> omega_O1_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_10" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> J_O1_O2 </ci>
                  <ci> lac__O1_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O1_O2_LacI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_11" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> J_O1_O3 </ci>
                  <ci> lac__O1_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O1_O3_LacI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_12" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O2_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O1 </ci>
                  <ci> K_LacI_O1 </ci>
                  <ci> lac__O1_LacI__O2_LacI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_13" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O2_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O2_LacI__O3_LacI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_14" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_CRP </ci>
                  <ci> CRP </ci>
                  <ci> lac__O2_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_CRP </ci>
                  <ci> K_CRP </ci>
                  <ci> lac__O2_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_15" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_RNAP </ci>
                  <ci> RNAP </ci>
                  <ci> lac__O2_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_RNAP </ci>
                  <ci> K_RNAP </ci>
                  <ci> lac__O2_LacI__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_16" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> J_O1_O2 </ci>
                  <ci> lac__O2_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O1 </ci>
                  <ci> K_LacI_O1 </ci>
                  <ci> lac__O1_O2_LacI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_17" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> J_O2_O3 </ci>
                  <ci> lac__O2_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O2_O3_LacI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_18" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O3_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O1 </ci>
                  <ci> K_LacI_O1 </ci>
                  <ci> lac__O1_LacI__O3_LacI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_19" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O3_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O2_LacI__O3_LacI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_20" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_CRP </ci>
                  <ci> CRP </ci>
                  <ci> lac__O3_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_CRP </ci>
                  <ci> K_CRP </ci>
                  <ci> lac__O3_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_21" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_RNAP </ci>
                  <ci> RNAP </ci>
                  <ci> lac__O3_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_RNAP </ci>
                  <ci> K_RNAP </ci>
                  <ci> lac__O3_LacI__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_22" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> J_O1_O3 </ci>
                  <ci> lac__O3_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O1 </ci>
                  <ci> K_LacI_O1 </ci>
                  <ci> lac__O1_O3_LacI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_23" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> J_O2_O3 </ci>
                  <ci> lac__O3_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O2_O3_LacI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_24" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> LacI </ci>
                  <ci> lac__CAP_CRP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O1 </ci>
                  <ci> K_LacI_O1 </ci>
                  <ci> lac__O1_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_25" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> LacI </ci>
                  <ci> lac__CAP_CRP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O2_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_26" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> LacI </ci>
                  <ci> lac__CAP_CRP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O3_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_27" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_RNAP </ci>
                  <ci> RNAP </ci>
                  <ci> lac__CAP_CRP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_RNAP </ci>
                    <ci> K_RNAP </ci>
                    <ci> lac__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <ci> omega_CAP_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_28" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> LacI </ci>
                  <ci> lac__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_LacI_O1 </ci>
                    <ci> K_LacI_O1 </ci>
                    <ci> lac__O1_LacI__P_RNAP </ci>
                  </apply>
                  <ci> omega_O1_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_29" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> LacI </ci>
                  <ci> lac__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O2_LacI__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_30" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> LacI </ci>
                  <ci> lac__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O3_LacI__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_31" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_CRP </ci>
                  <ci> CRP </ci>
                  <ci> lac__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_CRP </ci>
                    <ci> K_CRP </ci>
                    <ci> lac__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <ci> omega_CAP_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_32" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O1_LacI__O2_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O1_LacI__O2_LacI__O3_LacI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_33" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_CRP </ci>
                  <ci> CRP </ci>
                  <ci> lac__O1_LacI__O2_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_CRP </ci>
                  <ci> K_CRP </ci>
                  <ci> lac__O1_LacI__O2_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_34" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_RNAP </ci>
                  <ci> RNAP </ci>
                  <ci> lac__O1_LacI__O2_LacI </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_RNAP </ci>
                    <ci> K_RNAP </ci>
                    <ci> lac__O1_LacI__O2_LacI__P_RNAP </ci>
                  </apply>
                  <ci> omega_O1_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_35" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> J_O1_O3 </ci>
                  <ci> lac__O1_LacI__O2_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O1_O3_LacI__O2_LacI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_36" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> J_O2_O3 </ci>
                  <ci> lac__O1_LacI__O2_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O1_LacI__O2_O3_LacI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_37" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O1_LacI__O3_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O1_LacI__O2_LacI__O3_LacI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_38" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_CRP </ci>
                  <ci> CRP </ci>
                  <ci> lac__O1_LacI__O3_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_CRP </ci>
                  <ci> K_CRP </ci>
                  <ci> lac__O1_LacI__O3_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_39" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_RNAP </ci>
                  <ci> RNAP </ci>
                  <ci> lac__O1_LacI__O3_LacI </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_RNAP </ci>
                    <ci> K_RNAP </ci>
                    <ci> lac__O1_LacI__O3_LacI__P_RNAP </ci>
                  </apply>
                  <ci> omega_O1_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_40" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> J_O1_O2 </ci>
                  <ci> lac__O1_LacI__O3_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O1_O2_LacI__O3_LacI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_41" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> J_O2_O3 </ci>
                  <ci> lac__O1_LacI__O3_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O1_LacI__O2_O3_LacI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_42" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O1_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O1_LacI__O2_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_43" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O1_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O1_LacI__O3_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_44" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_RNAP </ci>
                  <ci> RNAP </ci>
                  <ci> lac__O1_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_RNAP </ci>
                    <ci> K_RNAP </ci>
                    <ci> lac__O1_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <apply>
                    <times/>
                    <ci> omega_CAP_P </ci>
                    <ci> omega_O1_P </ci>
                  </apply>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_45" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> J_O1_O2 </ci>
                  <ci> lac__O1_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O1_O2_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_46" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> J_O1_O3 </ci>
                  <ci> lac__O1_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O1_O3_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_47" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O1_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O1_LacI__O2_LacI__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_48" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O1_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O1_LacI__O3_LacI__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_49" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_CRP </ci>
                  <ci> CRP </ci>
                  <ci> lac__O1_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_CRP </ci>
                    <ci> K_CRP </ci>
                    <ci> lac__O1_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <ci> omega_CAP_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_50" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> J_O1_O2 </ci>
                  <ci> lac__O1_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O1_O2_LacI__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_51" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> J_O1_O3 </ci>
                  <ci> lac__O1_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O1_O3_LacI__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_52" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O1_O2_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O1_O2_LacI__O3_LacI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_53" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_CRP </ci>
                  <ci> CRP </ci>
                  <ci> lac__O1_O2_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_CRP </ci>
                  <ci> K_CRP </ci>
                  <ci> lac__O1_O2_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_54" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_RNAP </ci>
                  <ci> RNAP </ci>
                  <ci> lac__O1_O2_LacI </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_RNAP </ci>
                    <ci> K_RNAP </ci>
                    <ci> lac__O1_O2_LacI__P_RNAP </ci>
                  </apply>
                  <ci> omega_O1_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_55" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O1_O3_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O1_O3_LacI__O2_LacI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_56" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_CRP </ci>
                  <ci> CRP </ci>
                  <ci> lac__O1_O3_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_CRP </ci>
                  <ci> K_CRP </ci>
                  <ci> lac__O1_O3_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_57" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_RNAP </ci>
                  <ci> RNAP </ci>
                  <ci> lac__O1_O3_LacI </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_RNAP </ci>
                    <ci> K_RNAP </ci>
                    <ci> lac__O1_O3_LacI__P_RNAP </ci>
                  </apply>
                  <ci> omega_O1_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_58" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O2_LacI__O3_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O1 </ci>
                  <ci> K_LacI_O1 </ci>
                  <ci> lac__O1_LacI__O2_LacI__O3_LacI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_59" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_CRP </ci>
                  <ci> CRP </ci>
                  <ci> lac__O2_LacI__O3_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_CRP </ci>
                  <ci> K_CRP </ci>
                  <ci> lac__O2_LacI__O3_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_60" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_RNAP </ci>
                  <ci> RNAP </ci>
                  <ci> lac__O2_LacI__O3_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_RNAP </ci>
                  <ci> K_RNAP </ci>
                  <ci> lac__O2_LacI__O3_LacI__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_61" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> J_O1_O2 </ci>
                  <ci> lac__O2_LacI__O3_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O1 </ci>
                  <ci> K_LacI_O1 </ci>
                  <ci> lac__O1_O2_LacI__O3_LacI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_62" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> J_O1_O3 </ci>
                  <ci> lac__O2_LacI__O3_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O1 </ci>
                  <ci> K_LacI_O1 </ci>
                  <ci> lac__O1_O3_LacI__O2_LacI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_63" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O2_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O1 </ci>
                  <ci> K_LacI_O1 </ci>
                  <ci> lac__O1_LacI__O2_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_64" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O2_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O2_LacI__O3_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_65" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_RNAP </ci>
                  <ci> RNAP </ci>
                  <ci> lac__O2_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_RNAP </ci>
                    <ci> K_RNAP </ci>
                    <ci> lac__O2_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <ci> omega_CAP_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_66" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> J_O1_O2 </ci>
                  <ci> lac__O2_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O1 </ci>
                  <ci> K_LacI_O1 </ci>
                  <ci> lac__O1_O2_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_67" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> J_O2_O3 </ci>
                  <ci> lac__O2_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O2_O3_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_68" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O2_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_LacI_O1 </ci>
                    <ci> K_LacI_O1 </ci>
                    <ci> lac__O1_LacI__O2_LacI__P_RNAP </ci>
                  </apply>
                  <ci> omega_O1_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_69" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O2_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O2_LacI__O3_LacI__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_70" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_CRP </ci>
                  <ci> CRP </ci>
                  <ci> lac__O2_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_CRP </ci>
                    <ci> K_CRP </ci>
                    <ci> lac__O2_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <ci> omega_CAP_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_71" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> J_O1_O2 </ci>
                  <ci> lac__O2_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_LacI_O1 </ci>
                    <ci> K_LacI_O1 </ci>
                    <ci> lac__O1_O2_LacI__P_RNAP </ci>
                  </apply>
                  <ci> omega_O1_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_72" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> J_O2_O3 </ci>
                  <ci> lac__O2_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O2_O3_LacI__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_73" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O2_O3_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O1 </ci>
                  <ci> K_LacI_O1 </ci>
                  <ci> lac__O1_LacI__O2_O3_LacI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_74" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_CRP </ci>
                  <ci> CRP </ci>
                  <ci> lac__O2_O3_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_CRP </ci>
                  <ci> K_CRP </ci>
                  <ci> lac__O2_O3_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_75" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_RNAP </ci>
                  <ci> RNAP </ci>
                  <ci> lac__O2_O3_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_RNAP </ci>
                  <ci> K_RNAP </ci>
                  <ci> lac__O2_O3_LacI__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_76" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O3_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O1 </ci>
                  <ci> K_LacI_O1 </ci>
                  <ci> lac__O1_LacI__O3_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_77" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O3_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O2_LacI__O3_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_78" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_RNAP </ci>
                  <ci> RNAP </ci>
                  <ci> lac__O3_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_RNAP </ci>
                    <ci> K_RNAP </ci>
                    <ci> lac__O3_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <ci> omega_CAP_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_79" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> J_O1_O3 </ci>
                  <ci> lac__O3_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O1 </ci>
                  <ci> K_LacI_O1 </ci>
                  <ci> lac__O1_O3_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_80" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> J_O2_O3 </ci>
                  <ci> lac__O3_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O2_O3_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_81" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O3_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_LacI_O1 </ci>
                    <ci> K_LacI_O1 </ci>
                    <ci> lac__O1_LacI__O3_LacI__P_RNAP </ci>
                  </apply>
                  <ci> omega_O1_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_82" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O3_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O2_LacI__O3_LacI__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_83" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_CRP </ci>
                  <ci> CRP </ci>
                  <ci> lac__O3_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_CRP </ci>
                    <ci> K_CRP </ci>
                    <ci> lac__O3_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <ci> omega_CAP_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_84" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> J_O1_O3 </ci>
                  <ci> lac__O3_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_LacI_O1 </ci>
                    <ci> K_LacI_O1 </ci>
                    <ci> lac__O1_O3_LacI__P_RNAP </ci>
                  </apply>
                  <ci> omega_O1_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_85" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> J_O2_O3 </ci>
                  <ci> lac__O3_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O2_O3_LacI__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_86" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> LacI </ci>
                  <ci> lac__CAP_CRP__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_LacI_O1 </ci>
                    <ci> K_LacI_O1 </ci>
                    <ci> lac__O1_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <ci> omega_O1_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_87" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> LacI </ci>
                  <ci> lac__CAP_CRP__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O2_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_88" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> LacI </ci>
                  <ci> lac__CAP_CRP__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O3_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_89" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_CRP </ci>
                  <ci> CRP </ci>
                  <ci> lac__O1_LacI__O2_LacI__O3_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_CRP </ci>
                  <ci> K_CRP </ci>
                  <ci> lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_90" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_RNAP </ci>
                  <ci> RNAP </ci>
                  <ci> lac__O1_LacI__O2_LacI__O3_LacI </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_RNAP </ci>
                    <ci> K_RNAP </ci>
                    <ci> lac__O1_LacI__O2_LacI__O3_LacI__P_RNAP </ci>
                  </apply>
                  <ci> omega_O1_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_91" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O1_LacI__O2_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_92" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_RNAP </ci>
                  <ci> RNAP </ci>
                  <ci> lac__O1_LacI__O2_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_RNAP </ci>
                    <ci> K_RNAP </ci>
                    <ci> lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <apply>
                    <times/>
                    <ci> omega_CAP_P </ci>
                    <ci> omega_O1_P </ci>
                  </apply>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_93" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> J_O1_O3 </ci>
                  <ci> lac__O1_LacI__O2_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O1_O3_LacI__O2_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_94" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> J_O2_O3 </ci>
                  <ci> lac__O1_LacI__O2_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O1_LacI__O2_O3_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_95" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O1_LacI__O2_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O1_LacI__O2_LacI__O3_LacI__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_96" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_CRP </ci>
                  <ci> CRP </ci>
                  <ci> lac__O1_LacI__O2_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_CRP </ci>
                    <ci> K_CRP </ci>
                    <ci> lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <ci> omega_CAP_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_97" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> J_O1_O3 </ci>
                  <ci> lac__O1_LacI__O2_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O1_O3_LacI__O2_LacI__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_98" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> J_O2_O3 </ci>
                  <ci> lac__O1_LacI__O2_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O1_LacI__O2_O3_LacI__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_99" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_CRP </ci>
                  <ci> CRP </ci>
                  <ci> lac__O1_O3_LacI__O2_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_CRP </ci>
                  <ci> K_CRP </ci>
                  <ci> lac__O1_O3_LacI__O2_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_100" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_RNAP </ci>
                  <ci> RNAP </ci>
                  <ci> lac__O1_O3_LacI__O2_LacI </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_RNAP </ci>
                    <ci> K_RNAP </ci>
                    <ci> lac__O1_O3_LacI__O2_LacI__P_RNAP </ci>
                  </apply>
                  <ci> omega_O1_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_101" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_CRP </ci>
                  <ci> CRP </ci>
                  <ci> lac__O1_LacI__O2_O3_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_CRP </ci>
                  <ci> K_CRP </ci>
                  <ci> lac__O1_LacI__O2_O3_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_102" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_RNAP </ci>
                  <ci> RNAP </ci>
                  <ci> lac__O1_LacI__O2_O3_LacI </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_RNAP </ci>
                    <ci> K_RNAP </ci>
                    <ci> lac__O1_LacI__O2_O3_LacI__P_RNAP </ci>
                  </apply>
                  <ci> omega_O1_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_103" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O1_LacI__O3_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_104" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_RNAP </ci>
                  <ci> RNAP </ci>
                  <ci> lac__O1_LacI__O3_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_RNAP </ci>
                    <ci> K_RNAP </ci>
                    <ci> lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <apply>
                    <times/>
                    <ci> omega_CAP_P </ci>
                    <ci> omega_O1_P </ci>
                  </apply>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_105" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> J_O1_O2 </ci>
                  <ci> lac__O1_LacI__O3_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O1_O2_LacI__O3_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_106" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> J_O2_O3 </ci>
                  <ci> lac__O1_LacI__O3_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O1_LacI__O2_O3_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_107" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O1_LacI__O3_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O1_LacI__O2_LacI__O3_LacI__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_108" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_CRP </ci>
                  <ci> CRP </ci>
                  <ci> lac__O1_LacI__O3_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_CRP </ci>
                    <ci> K_CRP </ci>
                    <ci> lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <ci> omega_CAP_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_109" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> J_O1_O2 </ci>
                  <ci> lac__O1_LacI__O3_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O1_O2_LacI__O3_LacI__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_110" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> J_O2_O3 </ci>
                  <ci> lac__O1_LacI__O3_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O1_LacI__O2_O3_LacI__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_111" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_CRP </ci>
                  <ci> CRP </ci>
                  <ci> lac__O1_O2_LacI__O3_LacI </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_CRP </ci>
                  <ci> K_CRP </ci>
                  <ci> lac__O1_O2_LacI__O3_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_112" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_RNAP </ci>
                  <ci> RNAP </ci>
                  <ci> lac__O1_O2_LacI__O3_LacI </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_RNAP </ci>
                    <ci> K_RNAP </ci>
                    <ci> lac__O1_O2_LacI__O3_LacI__P_RNAP </ci>
                  </apply>
                  <ci> omega_O1_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_113" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O1_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_114" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O1_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_115" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> J_O1_O2 </ci>
                  <ci> lac__O1_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O1_O2_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_116" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> J_O1_O3 </ci>
                  <ci> lac__O1_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O1_O3_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_117" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O1_O2_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O1_O2_LacI__O3_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_118" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_RNAP </ci>
                  <ci> RNAP </ci>
                  <ci> lac__O1_O2_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_RNAP </ci>
                    <ci> K_RNAP </ci>
                    <ci> lac__O1_O2_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <apply>
                    <times/>
                    <ci> omega_CAP_P </ci>
                    <ci> omega_O1_P </ci>
                  </apply>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_119" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O1_O3_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O1_O3_LacI__O2_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_120" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_RNAP </ci>
                  <ci> RNAP </ci>
                  <ci> lac__O1_O3_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_RNAP </ci>
                    <ci> K_RNAP </ci>
                    <ci> lac__O1_O3_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <apply>
                    <times/>
                    <ci> omega_CAP_P </ci>
                    <ci> omega_O1_P </ci>
                  </apply>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_121" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O1_O2_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O1_O2_LacI__O3_LacI__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_122" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_CRP </ci>
                  <ci> CRP </ci>
                  <ci> lac__O1_O2_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_CRP </ci>
                    <ci> K_CRP </ci>
                    <ci> lac__O1_O2_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <ci> omega_CAP_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_123" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O1_O3_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O1_O3_LacI__O2_LacI__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_124" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_CRP </ci>
                  <ci> CRP </ci>
                  <ci> lac__O1_O3_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_CRP </ci>
                    <ci> K_CRP </ci>
                    <ci> lac__O1_O3_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <ci> omega_CAP_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_125" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O2_LacI__O3_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O1 </ci>
                  <ci> K_LacI_O1 </ci>
                  <ci> lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_126" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_RNAP </ci>
                  <ci> RNAP </ci>
                  <ci> lac__O2_LacI__O3_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_RNAP </ci>
                    <ci> K_RNAP </ci>
                    <ci> lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <ci> omega_CAP_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_127" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> J_O1_O2 </ci>
                  <ci> lac__O2_LacI__O3_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O1 </ci>
                  <ci> K_LacI_O1 </ci>
                  <ci> lac__O1_O2_LacI__O3_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_128" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> J_O1_O3 </ci>
                  <ci> lac__O2_LacI__O3_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O1 </ci>
                  <ci> K_LacI_O1 </ci>
                  <ci> lac__O1_O3_LacI__O2_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_129" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O2_LacI__O3_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_LacI_O1 </ci>
                    <ci> K_LacI_O1 </ci>
                    <ci> lac__O1_LacI__O2_LacI__O3_LacI__P_RNAP </ci>
                  </apply>
                  <ci> omega_O1_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_130" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_CRP </ci>
                  <ci> CRP </ci>
                  <ci> lac__O2_LacI__O3_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_CRP </ci>
                    <ci> K_CRP </ci>
                    <ci> lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <ci> omega_CAP_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_131" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> J_O1_O2 </ci>
                  <ci> lac__O2_LacI__O3_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_LacI_O1 </ci>
                    <ci> K_LacI_O1 </ci>
                    <ci> lac__O1_O2_LacI__O3_LacI__P_RNAP </ci>
                  </apply>
                  <ci> omega_O1_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_132" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> J_O1_O3 </ci>
                  <ci> lac__O2_LacI__O3_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_LacI_O1 </ci>
                    <ci> K_LacI_O1 </ci>
                    <ci> lac__O1_O3_LacI__O2_LacI__P_RNAP </ci>
                  </apply>
                  <ci> omega_O1_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_133" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O2_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_LacI_O1 </ci>
                    <ci> K_LacI_O1 </ci>
                    <ci> lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <ci> omega_O1_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_134" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O2_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_135" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> J_O1_O2 </ci>
                  <ci> lac__O2_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_LacI_O1 </ci>
                    <ci> K_LacI_O1 </ci>
                    <ci> lac__O1_O2_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <ci> omega_O1_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_136" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> J_O2_O3 </ci>
                  <ci> lac__O2_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O2_O3_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_137" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O2_O3_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O1 </ci>
                  <ci> K_LacI_O1 </ci>
                  <ci> lac__O1_LacI__O2_O3_LacI__CAP_CRP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_138" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_RNAP </ci>
                  <ci> RNAP </ci>
                  <ci> lac__O2_O3_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_RNAP </ci>
                    <ci> K_RNAP </ci>
                    <ci> lac__O2_O3_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <ci> omega_CAP_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_139" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O2_O3_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_LacI_O1 </ci>
                    <ci> K_LacI_O1 </ci>
                    <ci> lac__O1_LacI__O2_O3_LacI__P_RNAP </ci>
                  </apply>
                  <ci> omega_O1_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_140" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_CRP </ci>
                  <ci> CRP </ci>
                  <ci> lac__O2_O3_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_CRP </ci>
                    <ci> K_CRP </ci>
                    <ci> lac__O2_O3_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <ci> omega_CAP_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_141" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O3_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_LacI_O1 </ci>
                    <ci> K_LacI_O1 </ci>
                    <ci> lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <ci> omega_O1_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_142" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O3_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_143" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> J_O1_O3 </ci>
                  <ci> lac__O3_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_LacI_O1 </ci>
                    <ci> K_LacI_O1 </ci>
                    <ci> lac__O1_O3_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <ci> omega_O1_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_144" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> J_O2_O3 </ci>
                  <ci> lac__O3_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O2_O3_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_145" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_RNAP </ci>
                  <ci> RNAP </ci>
                  <ci> lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_RNAP </ci>
                    <ci> K_RNAP </ci>
                    <ci> lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <apply>
                    <times/>
                    <ci> omega_CAP_P </ci>
                    <ci> omega_O1_P </ci>
                  </apply>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_146" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_CRP </ci>
                  <ci> CRP </ci>
                  <ci> lac__O1_LacI__O2_LacI__O3_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_CRP </ci>
                    <ci> K_CRP </ci>
                    <ci> lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <ci> omega_CAP_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_147" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_148" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> J_O1_O3 </ci>
                  <ci> lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O1_O3_LacI__O2_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_149" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> J_O2_O3 </ci>
                  <ci> lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O1_LacI__O2_O3_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_150" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_RNAP </ci>
                  <ci> RNAP </ci>
                  <ci> lac__O1_O3_LacI__O2_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_RNAP </ci>
                    <ci> K_RNAP </ci>
                    <ci> lac__O1_O3_LacI__O2_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <apply>
                    <times/>
                    <ci> omega_CAP_P </ci>
                    <ci> omega_O1_P </ci>
                  </apply>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_151" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_RNAP </ci>
                  <ci> RNAP </ci>
                  <ci> lac__O1_LacI__O2_O3_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_RNAP </ci>
                    <ci> K_RNAP </ci>
                    <ci> lac__O1_LacI__O2_O3_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <apply>
                    <times/>
                    <ci> omega_CAP_P </ci>
                    <ci> omega_O1_P </ci>
                  </apply>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_152" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_CRP </ci>
                  <ci> CRP </ci>
                  <ci> lac__O1_O3_LacI__O2_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_CRP </ci>
                    <ci> K_CRP </ci>
                    <ci> lac__O1_O3_LacI__O2_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <ci> omega_CAP_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_153" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_CRP </ci>
                  <ci> CRP </ci>
                  <ci> lac__O1_LacI__O2_O3_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_CRP </ci>
                    <ci> K_CRP </ci>
                    <ci> lac__O1_LacI__O2_O3_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <ci> omega_CAP_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_154" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_155" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> J_O1_O2 </ci>
                  <ci> lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O1_O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_156" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> J_O2_O3 </ci>
                  <ci> lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O1_LacI__O2_O3_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_157" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_RNAP </ci>
                  <ci> RNAP </ci>
                  <ci> lac__O1_O2_LacI__O3_LacI__CAP_CRP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_RNAP </ci>
                    <ci> K_RNAP </ci>
                    <ci> lac__O1_O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <apply>
                    <times/>
                    <ci> omega_CAP_P </ci>
                    <ci> omega_O1_P </ci>
                  </apply>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_158" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_CRP </ci>
                  <ci> CRP </ci>
                  <ci> lac__O1_O2_LacI__O3_LacI__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_CRP </ci>
                    <ci> K_CRP </ci>
                    <ci> lac__O1_O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <ci> omega_CAP_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_159" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O3 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O1_O2_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O3 </ci>
                  <ci> K_LacI_O3 </ci>
                  <ci> lac__O1_O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_160" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O2 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O1_O3_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_LacI_O2 </ci>
                  <ci> K_LacI_O2 </ci>
                  <ci> lac__O1_O3_LacI__O2_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_161" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_LacI_O1 </ci>
                    <ci> K_LacI_O1 </ci>
                    <ci> lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <ci> omega_O1_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_162" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> J_O1_O2 </ci>
                  <ci> lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_LacI_O1 </ci>
                    <ci> K_LacI_O1 </ci>
                    <ci> lac__O1_O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <ci> omega_O1_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_163" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> J_O1_O3 </ci>
                  <ci> lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_LacI_O1 </ci>
                    <ci> K_LacI_O1 </ci>
                    <ci> lac__O1_O3_LacI__O2_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <ci> omega_O1_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_164" reversible="true">
        <listOfReactants>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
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
                  <ci> kon_LacI_O1 </ci>
                  <ci> LacI </ci>
                  <ci> lac__O2_O3_LacI__CAP_CRP__P_RNAP </ci>
                </apply>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> kon_LacI_O1 </ci>
                    <ci> K_LacI_O1 </ci>
                    <ci> lac__O1_LacI__O2_O3_LacI__CAP_CRP__P_RNAP </ci>
                  </apply>
                  <ci> omega_O1_P </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_1" reversible="false">
        <listOfProducts>
          <speciesReference species="mRNA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="lac__P_RNAP"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> lac__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_2" reversible="false">
        <listOfProducts>
          <speciesReference species="mRNA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="lac__O2_LacI__P_RNAP"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> lac__O2_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_3" reversible="false">
        <listOfProducts>
          <speciesReference species="mRNA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="lac__O3_LacI__P_RNAP"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> lac__O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_4" reversible="false">
        <listOfProducts>
          <speciesReference species="mRNA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="lac__CAP_CRP__P_RNAP"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> lac__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_5" reversible="false">
        <listOfProducts>
          <speciesReference species="mRNA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="lac__O2_LacI__O3_LacI__P_RNAP"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> lac__O2_LacI__O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_6" reversible="false">
        <listOfProducts>
          <speciesReference species="mRNA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="lac__O2_LacI__CAP_CRP__P_RNAP"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> lac__O2_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_7" reversible="false">
        <listOfProducts>
          <speciesReference species="mRNA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="lac__O2_O3_LacI__P_RNAP"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> lac__O2_O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_8" reversible="false">
        <listOfProducts>
          <speciesReference species="mRNA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="lac__O3_LacI__CAP_CRP__P_RNAP"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> lac__O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_9" reversible="false">
        <listOfProducts>
          <speciesReference species="mRNA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_10" reversible="false">
        <listOfProducts>
          <speciesReference species="mRNA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="lac__O2_O3_LacI__CAP_CRP__P_RNAP"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> lac__O2_O3_LacI__CAP_CRP__P_RNAP </ci>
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
              <ci> decay_mRNA </ci>
              <ci> mRNA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
