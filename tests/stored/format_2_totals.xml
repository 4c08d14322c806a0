<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="pathway" name="Three-step pathway">
    <notes>
      <body xmlns="http://www.w3.org/1999/xhtml">
        <p>A host for embedding: its step v2 has a placeholder law. The constants are illustrative.</p>
        <p>flowlaw gave v2 the law of E, from tight.ant.</p>
        <p>This model was reduced by flowlaw.</p>
        <p>E: the conserving law, in the totals form, replaces bind, turn by v2, assuming steady state. Assignment rules give E, ES. Its total is E_total.</p>
        <p>A_total is A, free and bound. A rule gives A, so set, dose and drain A_total.</p>
        <p>Constants, totals and initial values may be changed, and reactions and events added; the error is then unchecked.</p>
        <p>Error 0.00% (in A, at t = 0.003333) up to t = 150, from the model&apos;s initial values.</p>
        <p>That is within the tolerance of 5%. Other initial values, parameters and times were not checked, nor was a stochastic run.</p>
      </body>
    </notes>
    <annotation>
      <reduction xmlns="urn:flowlaw:reduction" format="2">
        <regulator id="E" kind="enzyme" method="conserving" closed="true" assumption="steady-state" total="E_total" form="totals" embedded="true">
          <state ref="E" />
          <state ref="ES">
            <holds ref="A" amount="1.0" />
          </state>
          <net ref="v2" />
          <replaced ref="bind" />
          <replaced ref="turn" />
          <input ref="A" />
          <total ref="A_total" of="A" />
        </regulator>
      </reduction>
    </annotation>
    <listOfCompartments>
      <compartment id="cell" spatialDimensions="3" size="2.5" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="X" compartment="cell" initialConcentration="5" hasOnlySubstanceUnits="false" boundaryCondition="true" constant="false"/>
      <species id="A" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="true" constant="false"/>
      <species id="B" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="ES" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="true" constant="false"/>
      <species id="A_total" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="k1" value="0.01" constant="true"/>
      <parameter id="k2" value="0.1" constant="true"/>
      <parameter id="k3" value="0.05" constant="true"/>
      <parameter id="kon" value="2000" constant="true"/>
      <parameter id="koff" value="3000" constant="true"/>
      <parameter id="default_compartment" value="1" constant="true"/>
      <parameter id="kcat" value="0.1" constant="true"/>
      <parameter id="E_total" value="5" constant="true"/>
      <parameter id="Km_ES" constant="false"/>
    </listOfParameters>
    <listOfRules>
      <assignmentRule variable="Km_ES">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <apply>
              <plus/>
              <ci> koff </ci>
              <ci> kcat </ci>
            </apply>
            <ci> kon </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="ES">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <apply>
              <times/>
              <cn type="integer"> 2 </cn>
              <ci> E_total </ci>
              <ci> A_total </ci>
            </apply>
            <apply>
              <plus/>
              <ci> E_total </ci>
              <ci> A_total </ci>
              <ci> Km_ES </ci>
              <apply>
                <root/>
                <degree>
                  <cn type="integer"> 2 </cn>
                </degree>
                <apply>
                  <minus/>
                  <apply>
                    <power/>
                    <apply>
                      <plus/>
                      <ci> E_total </ci>
                      <ci> A_total </ci>
                      <ci> Km_ES </ci>
                    </apply>
                    <cn type="integer"> 2 </cn>
                  </apply>
                  <apply>
                    <times/>
                    <cn type="integer"> 4 </cn>
                    <ci> E_total </ci>
                    <ci> A_total </ci>
                  </apply>
                </apply>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="A">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> A_total </ci>
            <ci> ES </ci>
          </apply>
        </math>
      </assignmentRule>
    </listOfRules>
    <listOfReactions>
      <reaction id="v1" reversible="false">
        <listOfReactants>
          <speciesReference species="X" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="A_total" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k1 </ci>
              <ci> X </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="v2" reversible="false">
        <listOfReactants>
          <speciesReference species="A_total" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="ES"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kcat </ci>
                <ci> ES </ci>
              </apply>
              <ci> default_compartment </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="v3" reversible="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k3 </ci>
              <ci> B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
