<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="lac_feedback" name="lac operon with its enzyme">
    <notes>
      <body xmlns="http://www.w3.org/1999/xhtml">
        <p>The operon makes an enzyme, which turns lactose into allolactose, which takes the repressor off the operon. The constants are illustrative.</p>
        <p>This model was reduced by flowlaw.</p>
        <p>O: the conserving law replaces bind_RNAP, bind_CRP, bind_LacI, bind_CRP_after_RNAP, bind_RNAP_after_CRP, transcribe, transcribe_activated by O_makes_mRNA, assuming steady state, with bind_LacI at equilibrium. Assignment rules give O, O_RNAP, O_RNAP_CRP, O_CRP, O_LacI. Its total is O_total. Note: the law of O relies on detailed balance (η = 1), which holds only at the file&apos;s values, in the loop O → O_CRP → O_RNAP_CRP → O_RNAP → O: after changing a constant there, reduce again.</p>
        <p>LacZ: the conserving law replaces bind_Lactose, LacZ_Lactose_decays, turn by LacZ_uses_LacZ_Lactose, LacZ_Lactose_to_Allo, assuming steady state. Assignment rules give LacZ_Lactose.</p>
        <p>LacI_uptake, LacZ_uptake account for what complexes hold, and the initial values of those species are their free part. You may change any constant, total or initial value: the laws stay right, but what starts out bound changes too, and the conserved totals with it. To keep those totals, or to add or remove a reaction or event that touches these species, change the full model and reduce it again.</p>
      </body>
    </notes>
    <annotation>
      <reduction xmlns="urn:flowlaw:reduction" format="1">
        <regulator id="O" kind="promoter" method="conserving" closed="true" assumption="steady-state" total="O_total">
          <state ref="O"/>
          <state ref="O_RNAP"/>
          <state ref="O_RNAP_CRP"/>
          <state ref="O_CRP"/>
          <state ref="O_LacI">
            <holds ref="LacI" amount="1.0"/>
          </state>
          <net ref="O_makes_mRNA"/>
          <replaced ref="bind_RNAP"/>
          <replaced ref="bind_CRP"/>
          <replaced ref="bind_LacI"/>
          <replaced ref="bind_CRP_after_RNAP"/>
          <replaced ref="bind_RNAP_after_CRP"/>
          <replaced ref="transcribe"/>
          <replaced ref="transcribe_activated"/>
          <equilibrium ref="bind_LacI"/>
          <uptake ref="LacI_uptake"/>
          <input ref="RNAP"/>
          <input ref="CRP"/>
          <input ref="LacI"/>
          <caveat>the law of O relies on detailed balance (η = 1), which holds only at the file&apos;s values, in the loop O → O_CRP → O_RNAP_CRP → O_RNAP → O: after changing a constant there, reduce again</caveat>
        </regulator>
        <regulator id="LacZ" kind="enzyme" method="conserving" closed="false" assumption="steady-state">
          <state ref="LacZ"/>
          <state ref="LacZ_Lactose">
            <holds ref="LacZ" amount="1.0"/>
          </state>
          <net ref="LacZ_uses_LacZ_Lactose"/>
          <net ref="LacZ_Lactose_to_Allo"/>
          <replaced ref="bind_Lactose"/>
          <replaced ref="LacZ_Lactose_decays"/>
          <replaced ref="turn"/>
          <uptake ref="LacZ_uptake"/>
          <input ref="Lactose"/>
        </regulator>
      </reduction>
    </annotation>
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
      <species id="LacI" compartment="cell" initialConcentration="99.1961163828278" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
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
      <parameter id="O_total" value="1" constant="true"/>
      <parameter id="K_O_LacI" constant="false"/>
      <parameter id="K_O_CRP" constant="false"/>
      <parameter id="K_O_RNAP_CRP" constant="false"/>
      <parameter id="K_O_RNAP" constant="false"/>
      <parameter id="Km_LacZ_Lactose" constant="false"/>
      <parameter id="O_denominator" constant="false"/>
    </listOfParameters>
    <listOfRules>
      <assignmentRule variable="K_O_LacI">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <ci> a04 </ci>
            <ci> a40 </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="K_O_CRP">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <ci> a03 </ci>
            <ci> a30 </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="K_O_RNAP_CRP">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <ci> a12 </ci>
            <ci> a21 </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="K_O_RNAP">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <ci> a01 </ci>
            <ci> a10 </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="Km_LacZ_Lactose">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <apply>
              <plus/>
              <ci> koff </ci>
              <ci> d_LacZ </ci>
              <ci> kcat </ci>
            </apply>
            <ci> kon </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="O_denominator">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <plus/>
            <cn type="integer"> 1 </cn>
            <apply>
              <divide/>
              <ci> RNAP </ci>
              <ci> K_O_RNAP </ci>
            </apply>
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> RNAP </ci>
                <ci> CRP </ci>
              </apply>
              <apply>
                <times/>
                <ci> K_O_RNAP </ci>
                <ci> K_O_RNAP_CRP </ci>
              </apply>
            </apply>
            <apply>
              <divide/>
              <ci> CRP </ci>
              <ci> K_O_CRP </ci>
            </apply>
            <apply>
              <divide/>
              <ci> LacI </ci>
              <ci> K_O_LacI </ci>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="LacZ_Lactose">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <apply>
              <times/>
              <ci> LacZ </ci>
              <ci> Lactose </ci>
            </apply>
            <ci> Km_LacZ_Lactose </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="O">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <ci> O_total </ci>
            <ci> O_denominator </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="O_RNAP">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <apply>
              <times/>
              <ci> O_total </ci>
              <ci> RNAP </ci>
            </apply>
            <apply>
              <times/>
              <ci> O_denominator </ci>
              <ci> K_O_RNAP </ci>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="O_RNAP_CRP">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <apply>
              <times/>
              <ci> O_total </ci>
              <ci> RNAP </ci>
              <ci> CRP </ci>
            </apply>
            <apply>
              <times/>
              <ci> O_denominator </ci>
              <ci> K_O_RNAP </ci>
              <ci> K_O_RNAP_CRP </ci>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="O_CRP">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <apply>
              <times/>
              <ci> O_total </ci>
              <ci> CRP </ci>
            </apply>
            <apply>
              <times/>
              <ci> O_denominator </ci>
              <ci> K_O_CRP </ci>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="O_LacI">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <apply>
              <times/>
              <ci> O_total </ci>
              <ci> LacI </ci>
            </apply>
            <apply>
              <times/>
              <ci> O_denominator </ci>
              <ci> K_O_LacI </ci>
            </apply>
          </apply>
        </math>
      </assignmentRule>
    </listOfRules>
    <listOfReactions>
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
      <reaction id="O_makes_mRNA" name="-&gt; mRNA (by O)" reversible="false">
        <listOfProducts>
          <speciesReference species="mRNA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="RNAP"/>
          <modifierSpeciesReference species="CRP"/>
          <modifierSpeciesReference species="LacI"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> O_total </ci>
                <apply>
                  <plus/>
                  <apply>
                    <divide/>
                    <apply>
                      <times/>
                      <ci> RNAP </ci>
                      <ci> gamma1 </ci>
                    </apply>
                    <ci> K_O_RNAP </ci>
                  </apply>
                  <apply>
                    <divide/>
                    <apply>
                      <times/>
                      <ci> RNAP </ci>
                      <ci> CRP </ci>
                      <ci> gamma2 </ci>
                    </apply>
                    <apply>
                      <times/>
                      <ci> K_O_RNAP </ci>
                      <ci> K_O_RNAP_CRP </ci>
                    </apply>
                  </apply>
                </apply>
              </apply>
              <ci> O_denominator </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="LacZ_uses_LacZ_Lactose" name="LacZ + Lactose -&gt; (by LacZ)" reversible="false">
        <listOfReactants>
          <speciesReference species="LacZ" stoichiometry="1" constant="true"/>
          <speciesReference species="Lactose" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> d_LacZ </ci>
                <ci> LacZ </ci>
                <ci> Lactose </ci>
              </apply>
              <ci> Km_LacZ_Lactose </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="LacZ_Lactose_to_Allo" name="Lactose -&gt; Allo (by LacZ)" reversible="false">
        <listOfReactants>
          <speciesReference species="Lactose" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Allo" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="LacZ"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kcat </ci>
                <ci> LacZ </ci>
                <ci> Lactose </ci>
              </apply>
              <ci> Km_LacZ_Lactose </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="LacI_uptake" name="net uptake of LacI into complexes" reversible="true">
        <listOfReactants>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfModifiers>
          <modifierSpeciesReference species="RNAP"/>
          <modifierSpeciesReference species="CRP"/>
          <modifierSpeciesReference species="LacI_Allo"/>
          <modifierSpeciesReference species="Allo"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <minus/>
              <apply>
                <divide/>
                <ci> induce </ci>
                <apply>
                  <plus/>
                  <cn type="integer"> 1 </cn>
                  <apply>
                    <divide/>
                    <apply>
                      <minus/>
                      <apply>
                        <divide/>
                        <apply>
                          <times/>
                          <ci> cell </ci>
                          <ci> O_total </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> O_denominator </ci>
                          <ci> K_O_LacI </ci>
                        </apply>
                      </apply>
                      <apply>
                        <divide/>
                        <apply>
                          <times/>
                          <ci> cell </ci>
                          <ci> O_total </ci>
                          <ci> LacI </ci>
                        </apply>
                        <apply>
                          <times/>
                          <apply>
                            <power/>
                            <ci> O_denominator </ci>
                            <cn type="integer"> 2 </cn>
                          </apply>
                          <apply>
                            <power/>
                            <ci> K_O_LacI </ci>
                            <cn type="integer"> 2 </cn>
                          </apply>
                        </apply>
                      </apply>
                    </apply>
                    <ci> cell </ci>
                  </apply>
                </apply>
              </apply>
              <ci> induce </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="LacZ_uptake" name="net uptake of LacZ into complexes" reversible="true">
        <listOfReactants>
          <speciesReference species="LacZ" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfModifiers>
          <modifierSpeciesReference species="mRNA"/>
          <modifierSpeciesReference species="Lactose"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <minus/>
              <ci> translate </ci>
              <apply>
                <plus/>
                <ci> LacZ_decays </ci>
                <ci> LacZ_uses_LacZ_Lactose </ci>
                <apply>
                  <divide/>
                  <apply>
                    <minus/>
                    <ci> translate </ci>
                    <apply>
                      <plus/>
                      <ci> LacZ_decays </ci>
                      <ci> LacZ_uses_LacZ_Lactose </ci>
                    </apply>
                  </apply>
                  <apply>
                    <plus/>
                    <cn type="integer"> 1 </cn>
                    <apply>
                      <divide/>
                      <ci> Lactose </ci>
                      <ci> Km_LacZ_Lactose </ci>
                    </apply>
                  </apply>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
