<resources>
    <string name="stable">Stable</string>
    <string name="details">Details</string>
</resources>
