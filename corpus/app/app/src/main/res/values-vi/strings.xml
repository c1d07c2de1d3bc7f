<resources>
    <string name="stable">Ổn định</string>
    <string name="details">Chi tiết</string>
</resources>
